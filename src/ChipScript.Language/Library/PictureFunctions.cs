using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class PictureFunctions
{
    [Builtin("Opens a picture in the browser; with no browser, prints the path of the page.", "show petersen()", "")]
    public static void Show(Graph G) => Present(Pages.Show(G), "");

    [Builtin("Opens a picture of a divisor.", "show canonical(cube())", "")]
    public static void Show(Divisor D) => Present(Pages.Show(D), "");

    [Builtin("Opens a picture of a firing script.", "show winning_script([2, -1, 0] on cycle(3))", "")]
    public static void Show(FiringScript s) => Present(Pages.Show(s), "");

    [Builtin("Opens a picture of an orientation.", "show acyclic_orientations(cube())[0]", "")]
    public static void Show(Orientation O) => Present(Pages.Show(O), "");

    [Builtin("Opens a picture of what Dhar's fire burnt.", "show dhar([0, 0, 2] on cycle(3), 0)", "")]
    public static void Show(DharRecord fire) => Present(Pages.Show(fire.Result), "");

    [Builtin(
        "Opens the dollar game, to be played with the mouse; with a file, writes the page there instead.",
        """play([2, -1, 0] on cycle(3), file: "game.html")""",
        "")]
    public static void Play(Divisor D, string file = "") => Present(Pages.Play(D), file);

    [Builtin(
        "Opens the winnability algorithm step by step, by the method \"dhar\" or \"greedy\"; with a file, writes the "
        + "page there instead.",
        """animate([2, -1, 0] on cycle(3), 1, file: "steps.html")""",
        "")]
    public static void Animate(Divisor D, Vertex? q = null, string method = "dhar", string file = "") => Present(
        method switch
        {
            "dhar" => Pages.AnimateDhar(D, q.OrFirst(D.Graph)),
            "greedy" => Pages.AnimateGreedy(D),
            _ =>
                throw new ScriptError(
                    $"there is no method {Notation.Quote(method)}",
                    "the methods are \"dhar\" and \"greedy\""),
        },
        file);

    private static void Present(string page, string file)
    {
        if (file == "")
            Browser.Present(new Exhibit(page));
        else
            FileOutput.WriteText(file, writer => writer.Write(page));
    }
}
