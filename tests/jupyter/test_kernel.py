"""Drives the installed kernel `chipscript` with Jupyter's own client."""
import base64
import json
import re
import unittest
from pathlib import Path
from typing import Any, Callable, Optional

import nbclient
import nbformat
import psutil
import zmq
from jupyter_client.manager import start_new_kernel
from jupyter_client.session import Session

Json = dict[str, Any]
PATIENCE = 120
ENDLESS = "gonality(random_graph(120, 300, 1))"
TUTORIAL = Path(__file__).parents[2] / "examples" / "tutorial.ipynb"


def text_of(outputs: list[Json]) -> str:
    return "".join(part["text"] if "text" in part else part["data"]["text/plain"] + "\n" for part in outputs)


def traceback_of(reply: Json) -> str:
    return re.sub(r"\x1b\[[\d;]*m", "", "\n".join(reply["traceback"]))


class Tutorial(unittest.TestCase):
    def test_it_prints_what_the_manual_says(self) -> None:
        notebook = nbformat.read(TUTORIAL, as_version=4)
        nbclient.NotebookClient(notebook, timeout=PATIENCE, startup_timeout=PATIENCE).execute()
        nbformat.validate(notebook)
        cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
        self.assertGreater(len(cells), 10)
        for cell in cells:
            # A notebook also shows the result of each move.
            shown = iter(text_of(cell.outputs).splitlines())
            self.assertTrue(cell.outputs and all(line in shown for line in cell.metadata.prints.splitlines()), cell)
            self.assertNotIn("stderr", [output.get("name") for output in cell.outputs])


class Kernel(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.manager, cls.client = start_new_kernel(kernel_name="chipscript", startup_timeout=PATIENCE)
        cls.addClassCleanup(cls.manager.shutdown_kernel, now=True)
        cls.addClassCleanup(cls.client.stop_channels)

    def run_cell(self, code: str, on_output: Optional[Callable[[Json], None]] = None, **options: Any):
        """The reply and the outputs. The order of the messages around them is checked."""
        messages: list[Json] = []

        def take(message: Json) -> None:
            messages.append({"type": message["msg_type"], **message["content"]})
            if on_output:
                on_output(messages[-1])

        reply = self.client.execute_interactive(code, output_hook=take, timeout=PATIENCE, allow_stdin=False, **options)
        self.assertEqual(["busy", "idle"], [messages[0]["execution_state"], messages[-1]["execution_state"]])
        if not options.get("silent"):
            self.assertEqual(code, messages.pop(1)["code"])
        return reply["content"], messages[1:-1]

    def outputs(self, code: str) -> list[Json]:
        reply, outputs = self.run_cell(code)
        self.assertEqual("ok", reply["status"], reply)
        return outputs

    def ask(self, request: str, *arguments: Any, **options: Any) -> Json:
        return getattr(self.client, request)(*arguments, reply=True, timeout=PATIENCE, **options)["content"]

    def test_text_and_values_keep_their_order(self) -> None:
        outputs = self.outputs('print "é😀"; 6 * 7; print 1; save(cycle(3), "-", format: "graph6")')
        self.assertEqual(["stream", "execute_result", "stream"], [output["type"] for output in outputs[:3]])
        self.assertEqual("é😀\n42\n1\nBw\n", text_of(outputs))
        self.assertEqual("".join(f"{i}\n" for i in range(1, 5001)), text_of(self.outputs("for i in 1..5000 { i }")))

    def test_pictures_tables_and_pages(self) -> None:
        divisor, table, shown, plot, game = self.outputs("""
            let names = {"<b>": 2} on graph { "<b>" -- c }
            names
            tally(["<i>$", "<i>$"])
            show names
            plot([(1, 2), (2, 4)])
            play names""")
        html = divisor["data"]["text/html"]
        self.assertIn("<pre>{&quot;&lt;b&gt;&quot;: 2}</pre>", html)
        self.assertIn(b"<svg", base64.b64decode(html.split("base64,")[1].split('"')[0]))
        cells = re.findall(r">([^<]+)</t[hd]>", table["data"]["text/html"])
        self.assertEqual(["value", "count", "&lt;i&gt;$", "2"], cells)
        for picture in [shown, plot]:
            self.assertIn("<svg", picture["data"]["image/svg+xml"])
        self.assertRegex(game["data"]["text/html"], r'^<iframe sandbox="allow-scripts[^<]*</iframe>$')

    def test_a_move_and_its_divisor_give_one_picture(self) -> None:
        self.outputs("divisor pile on cycle(3) = [6, 0, 0]")
        self.assertEqual("{0: 4, 1: 1, 2: 1}\n", text_of(self.outputs("fire 0 in pile\npile")))
        self.assertEqual("(a picture)\n", text_of(self.outputs("fire 0 in pile\nshow pile")))
        steps = self.outputs("fire 0 in pile\nborrow 0 in pile\nprint 7\npile")
        self.assertEqual("{1: 3, 2: 3}\n7\n{0: 2, 1: 2, 2: 2}\n", text_of(steps))

    def test_an_error_changes_nothing(self) -> None:
        count = self.run_cell("let kept = 1")[0]["execution_count"]
        reply, (error,) = self.run_cell("kept = 2\n1 / (kept - 2)\n:reset")
        self.assertEqual(("error", count + 1), (reply["status"], reply["execution_count"]))
        self.assertEqual(reply["traceback"], error["traceback"])
        self.assertRegex(traceback_of(reply), rf"(?s)In\[{count + 1}\]:2:.*:keep takes over kept")
        self.assertIn("did you mean `gonality`", traceback_of(self.run_cell("gonalty(cube())")[0]))
        self.assertEqual("1\nkept: kept\n2\n", text_of(self.outputs("kept\n:keep\nkept")))

    def test_an_error_drops_the_cells_that_wait(self) -> None:
        for code in ["for i in 1..100000 { assert i < 100000 }", "let late = 1"]:
            self.client.execute(code)
        replies = [self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"] for _ in range(2)]
        self.assertEqual(["error", "aborted"], replies)
        self.assertEqual("error", self.run_cell("late")[0]["status"])

    def test_a_search_shows_progress_and_can_be_interrupted(self) -> None:
        def interrupt_on_progress(output: Json) -> None:
            if "between" in output.get("data", {}).get("text/plain", ""):
                self.manager.interrupt_kernel()

        reply, outputs = self.run_cell(f'print "begun"; {ENDLESS}', interrupt_on_progress)
        self.assertEqual("Interrupted", reply["ename"])
        self.assertRegex(reply["evalue"], r"between \d+ and \d+")
        self.assertEqual("begun\n", outputs[0]["text"])
        self.assertEqual(("update_display_data", {"text/plain": ""}), (outputs[-2]["type"], outputs[-2]["data"]))
        self.assertEqual("4\n", text_of(self.outputs("gonality(cube())")))

    def test_completion_and_help(self) -> None:
        self.outputs("graph Town { Alice -- Bob }")
        reply = self.ask("complete", 'print "😀", Town.Al + 1', 18)
        self.assertEqual((["Alice"], 16, 18), (reply["matches"], reply["cursor_start"], reply["cursor_end"]))
        self.assertEqual(["unrun"], self.ask("complete", "let unrun = 1\nunr")["matches"])
        self.assertEqual(["undo"], self.ask("complete", "1\n:un")["matches"])
        for code, caret in [("gonality(Town)", 3), ("gonality(Town, ", 15)]:
            self.assertIn("gonality(G: graph", self.ask("inspect", code, caret)["data"]["text/plain"])
        self.assertFalse(self.ask("inspect", "nonsense")["found"])
        self.assertIn("gonality(G: graph", text_of(self.outputs("gonality?")))
        for code, status in [("for i in 1..3 {", "incomplete"), ("1", "complete"), ("1 )", "invalid")]:
            self.client.is_complete(code)
            self.assertEqual(status, self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"])

    def test_silence_history_and_expressions(self) -> None:
        count = self.run_cell("1 + 1")[0]["execution_count"]
        reply, outputs = self.run_cell("print 5", silent=True, user_expressions={"good": "_ * 3", "bad": "nope"})
        self.assertEqual(([], count), (outputs, reply["execution_count"]))
        self.assertEqual({"text/plain": "6"}, reply["user_expressions"]["good"]["data"])
        self.assertEqual("error", reply["user_expressions"]["bad"]["status"])
        self.assertEqual([[0, count, "1 + 1"]], self.ask("history", hist_access_type="tail", n=1)["history"])
        self.assertEqual("2\n", text_of(self.outputs("_")))
        self.assertEqual({}, self.ask("comm_info")["comms"])

    def test_only_signed_messages_count_and_each_once(self) -> None:
        self.outputs("let runs = 0")
        session = Session(key=self.client.session.key)

        def frames(signer: Session, code: str) -> list[bytes]:
            return signer.serialize(signer.msg("execute_request", {"code": code}))

        good = frames(session, "runs += 1")
        altered = frames(session, "runs += 1")[:-1] + [json.dumps({"code": "runs += 10"}).encode()]
        others = [frames(Session(key=key), "runs += 100") for key in (b"another", b"")]
        with self.manager.connect_shell() as shell:
            for message in [*others, altered, good[:3], [b""], good, good, frames(session, "runs *= 2")]:
                shell.send_multipart(message)
            for _ in range(2):
                self.assertTrue(shell.poll(PATIENCE * 1000))
                shell.recv_multipart()
        self.assertEqual("2\n", text_of(self.outputs("runs")))

    def test_it_listens_only_where_it_was_told(self) -> None:
        sockets = psutil.Process(self.manager.provisioner.pid).connections("inet")
        listening = {tuple(socket.laddr) for socket in sockets if socket.status == psutil.CONN_LISTEN}
        self.assertEqual({(self.manager.ip, port) for port in self.manager.ports}, listening)
        with self.manager.connect_hb() as heart:
            heart.send(b"ping")
            self.assertEqual((zmq.POLLIN, b"ping"), (heart.poll(PATIENCE * 1000), heart.recv(zmq.NOBLOCK)))

    def test_zz_a_shutdown_ends_even_a_search(self) -> None:
        """Tests run in the order of their names, and this one must be last."""
        request = self.client.execute(ENDLESS)
        while self.client.get_iopub_msg(timeout=PATIENCE)["parent_header"].get("msg_id") != request:
            pass
        self.assertEqual({"status": "ok", "restart": True}, self.ask("shutdown", restart=True))
        self.assertEqual(0, self.manager.provisioner.process.wait(PATIENCE))


if __name__ == "__main__":
    unittest.main()
