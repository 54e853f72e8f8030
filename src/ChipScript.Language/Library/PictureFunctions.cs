using System.Runtime.CompilerServices;
using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class PictureFunctions
{
    [Builtin(
        "Opens a picture in the browser; with no browser, prints the path of the page. The layouts are \"circle\", "
        + "\"planar\", \"spring\" and \"layers\". `positions` places vertices, `labels` is false or gives the only "
        + "labels, and `highlight` rings vertices.",
        """show(cube(), layout: "layers", labels: [0: "$q$"], highlight: {0, 7})""",
        "")]
    public static void Show(
        Graph G,
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null) =>
        Show(G, new PictureArguments(layout, positions, labels, highlight));

    [Builtin("Opens a picture of a divisor.", "show canonical(cube())", "")]
    public static void Show(
        Divisor D,
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null) =>
        Show(D, new PictureArguments(layout, positions, labels, highlight));

    [Builtin("Opens a picture of a firing script.", "show winning_script([2, -1, 0] on cycle(3))", "")]
    public static void Show(
        FiringScript s,
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null) =>
        Show(s, new PictureArguments(layout, positions, labels, highlight));

    [Builtin("Opens a picture of an orientation.", "show acyclic_orientations(cube())[0]", "")]
    public static void Show(
        Orientation O,
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null) =>
        Show(O, new PictureArguments(layout, positions, labels, highlight));

    [Builtin("Opens a picture of what Dhar's fire burnt.", "show dhar([0, 0, 2] on cycle(3), 0)", "")]
    public static void Show(
        DharRecord fire,
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null) =>
        Show(fire.Result, new PictureArguments(layout, positions, labels, highlight));

    [Builtin(
        "Opens the dollar game, or on arcs plain chip-firing, to be played with the mouse; with a file, writes the "
        + "page there instead. The other options are those of `show`.",
        """play([2, -1, 0] on cycle(3), file: "game.html")""",
        "")]
    public static void Play(
        Divisor D,
        string file = "",
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null)
    {
        FileNames.FormatFor(file, "a game", "html");
        Present(Pages.Play(D, new PictureArguments(layout, positions, labels, highlight).For(D)), file);
    }

    [Builtin(
        "Opens Dhar's algorithm step by step, or on a directed graph, toppling. With a file, writes the page there "
        + "instead, or to .svg or .tex, the steps side by side as one figure. The other options are those of `show`.",
        """animate([2, -1, 0] on cycle(3), 1, file: "steps.html")""",
        "")]
    [OverloadResolutionPriority(1)]
    public static void Animate(
        Divisor D,
        Vertex? q = null,
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null,
        string layout = "",
        string file = "") =>
        Animate(D, q, D.Graph.IsDirected ? "topple" : "dhar", file, layout, positions, labels, highlight);

    [Builtin(
        "The same for a method: winnability by \"dhar\" or \"greedy\", or stabilization by \"topple\".",
        """animate([0, 4, 0] on cycle(3), 0, method: "topple", file: "steps.html")""",
        "")]
    public static void Animate(
        Divisor D,
        Vertex? q = null,
        string method = "dhar",
        string file = "",
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null)
    {
        var options = new PictureArguments(layout, positions, labels, highlight).For(D);
        string format = FileNames.FormatFor(file, "an animation", "html", "svg", "tex");
        (Func<string> Page, Func<Storyboard> Figure) run = method switch
        {
            "dhar" => (() => Pages.AnimateDhar(D, Sink(), options), () => Scenes.OfDhar(D, Sink(), options)),
            "greedy" => (() => Pages.AnimateGreedy(D, options), () => Scenes.OfGreedy(D, options)),
            "topple" => (() => Pages.AnimateToppling(D, Sink(), options), () => Scenes.OfToppling(D, Sink(), options)),
            _ => throw PictureArguments.NoSuch("method", method, ["dhar", "greedy", "topple"]),
        };
        if (format == "html")
            Present(run.Page(), file);
        else
            Saving.SavePicture(D, run.Figure(), format, file);

        int Sink() => q.OrFirst(D.Graph);
    }

    [Builtin(
        "Plots pairs, a tally, records, numbers, or a dictionary of named series of those, as \"line\", \"scatter\" or "
        + "\"bars\"; with a file (.svg .tex .html), writes it there instead. A \"histogram\" counts numbers, in so "
        + "many `bins` or between the edges that it lists.",
        """plot([(n, gonality(wheel(n))) for n in 4..9], x_label: "$n$", file: "wheels.svg")""",
        "")]
    public static void Plot<T>(
        T points,
        string kind = "line",
        string file = "",
        string xLabel = "",
        string yLabel = "",
        bool logX = false,
        bool logY = false,
        Bins? bins = null)
    {
        if (Plotting.ProblemWith(kind, file == "" ? null : FileOutput.Extension(file)) is { } problem)
            throw problem;
        if (bins is not null && kind != "histogram")
            throw new ScriptError("only a histogram has bins", "add `kind: \"histogram\"`");
        var plotting = new Plotting(new Scale(xLabel, logX), new Scale(yLabel, logY));
        var plot = kind == "histogram" ? plotting.HistogramOf(points!, bins) : plotting.Of(points!, kind);
        if (file == "")
            Display(new Exhibit(Pages.Show(plot), plot.ToSvg()));
        else
            Saving.SavePicture(plot, plot, FileOutput.Extension(file), file);
    }

    private static void Show(object value, PictureArguments arguments)
    {
        var picture = Pictures.Of(value, arguments.For(value));
        Display(new Exhibit(Pages.Show(value, picture), picture.ToSvg()));
    }

    private static void Present(string page, string file)
    {
        if (file == "")
            Display(new Exhibit(page));
        else
            ScriptFiles.WriteText(file, page);
    }

    private static void Display(Exhibit exhibit) => ScriptContext.Current.Host.Display(exhibit);
}
