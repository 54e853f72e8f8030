global using Labels = ChipScript.Language.Runtime.Either<
    bool, ChipScript.Language.Runtime.Map<ChipScript.Language.Runtime.Vertex, string>>;
global using Positions = ChipScript.Language.Runtime.Map<
    ChipScript.Language.Runtime.Vertex,
    (ChipScript.Language.Runtime.Fraction X, ChipScript.Language.Runtime.Fraction Y)>;
using ChipScript.Drawing;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>The options that every function which draws a graph takes.</summary>
internal sealed record PictureArguments(string Layout, Positions? Positions, Labels? Labels, Seq<Vertex>? Highlight)
{
    public bool AreGiven => Layout != "" || Positions is not null || Labels is not null || Highlight is not null;

    /// <summary>The error for a word that is not among those that an argument can be.</summary>
    public static ScriptError NoSuch(string what, string word, IReadOnlyList<string> known) => new(
        $"there is no {what} {Notation.Quote(word)}",
        Spelling.Suggest(word, known, Notation.Quote)
            ?? $"the {what}s are {string.Join(", ", known.SkipLast(1).Select(Notation.Quote))} and \"{known[^1]}\"");

    /// <param name="value">A graph, divisor, script, orientation or <see cref="DharResult"/>.</param>
    public PictureOptions For(object value)
    {
        if (Layout != "" && !Layouts.Names.Contains(Layout))
            throw NoSuch("layout", Layout, Layouts.Names);
        var graph = Subject.GraphOf(value);
        return new PictureOptions
        {
            Layout = Layout,
            Positions = Places(graph),
            ShowsNames = Labels?.Value as bool?,
            Labels = (Labels?.Value as Map<Vertex, string>)?.Entries
                .ToDictionary(entry => entry.Key.In(graph), entry => entry.Value),
            Highlight = Highlight?.In(graph).ToHashSet() ?? [],
        };
    }

    /// <summary>As in mathematics, the user's y grows upwards.</summary>
    private Dictionary<int, Point> Places(Graph graph)
    {
        const double Furthest = 1e12;
        Dictionary<int, Point> places = [];
        Dictionary<Point, Vertex> taken = [];
        foreach (var (vertex, (x, y)) in Positions?.Entries ?? Enumerable.Empty<(Vertex, (Fraction, Fraction))>())
        {
            var place = new Point(Math.Round(Approximate.Value(x), 12), -Math.Round(Approximate.Value(y), 12));
            places[vertex.In(graph)] = place;
            if (!(place.Length < Furthest))
                throw new ScriptError(
                    $"the position of {vertex} is too far out to draw",
                    "keep coordinates below 10^12");
            if (!taken.TryAdd(place, vertex))
                throw new ScriptError(
                    $"{taken[place]} and {vertex} have the same position",
                    "give each vertex its own");
        }

        return places;
    }
}
