"""The Python examples of the manual, and of the README."""
import doctest
import os
import re
import tempfile
import unittest
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]


class Manual(unittest.TestCase):
    def test_examples_print_what_they_show(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        for page in ("README.md", "docs/python.md"):
            text = (REPOSITORY / page).read_text(encoding="utf-8")
            session = "\n".join(re.findall(r"^```pycon\n(.*?)^```", text, re.MULTILINE | re.DOTALL))
            examples = doctest.DocTestParser().get_doctest(session, {}, page, page, 0)
            failed, tried = doctest.DocTestRunner().run(examples)
            self.assertEqual((failed, tried > 0), (0, True), page)
