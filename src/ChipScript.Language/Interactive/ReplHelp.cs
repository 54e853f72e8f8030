using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Editing;
using ChipScript.Language.Library;

namespace ChipScript.Language.Interactive;

/// <summary>What <c>:help</c> says.</summary>
/// <param name="keys">A sentence about the keys.</param>
/// <param name="width">The columns that it may fill.</param>
internal sealed class ReplHelp(string keys, int width = ReplHelp.UsualWidth)
{
    public const int UsualWidth = 79;

    /// <summary>The lines that the first screen invites the user to type.</summary>
    public const string FirstSteps = """
          graph G { a -- b -- c -- a; c -- d : 2 }   # or: graph G = petersen()
          divisor D on G = 2*a - b + d               # or: {a: 2, b: -1, d: 1}
          fire a in D                                # also borrow, and reduce D at b
          print is_winnable(D), gonality(G), [rank(k*D) for k in 1..4]
          fn twice(E: divisor) -> divisor { return 2*E }
          play D                                     # also show G, and animate D
        """;

    private const string Commands = """
          :help NAME   a function or keyword          :help library   all functions
          :vars        what is declared               :type, :time    of an expression
          :undo        take back the last input       :reset          forget everything
          :keep        keep the variables of an input that was stopped or failed
          :load FILE   run a script                   :save FILE      keep this session
        _ is the last value.
        """;

    private const int HeadingWidth = 16;

    public string For(string topic, Globals globals) =>
        string.Join('\n', Unwrapped(topic.TrimEnd('(', ')'), globals).Split('\n').Select(line => Wrapped(line, width)));

    /// <summary>
    /// Breaks a line between words. What goes on is indented further, or under the list after a heading.
    /// </summary>
    public static string Wrapped(string line, int width)
    {
        int indent = line.Length - line.TrimStart().Length;
        if (line.Length > HeadingWidth && indent == 0 && line[HeadingWidth - 2] == ' ' && line[HeadingWidth - 1] == ' ')
            indent = HeadingWidth;
        var lines = new List<string>();
        string margin = new(' ', Math.Min(width / 3, Math.Max(2, indent)));
        while (line.Length > width && line.LastIndexOf(' ', width) is var gap && gap > margin.Length)
        {
            lines.Add(line[..gap].TrimEnd());
            line = margin + line[gap..].TrimStart();
        }

        return string.Join('\n', lines.Append(line));
    }

    /// <summary>The functions of some topics, or null if there are none.</summary>
    private static string? Listing(Func<string, bool> isWanted)
    {
        var lines = Catalog.All.GroupBy(form => form.Topic, form => form.Name)
            .Where(names => isWanted(names.Key))
            .Select(names => $"{names.Key.PadRight(HeadingWidth)}{string.Join(' ', names.Distinct())}\n");
        return string.Concat(lines) is { Length: > 0 } text ? text : null;
    }

    private string Unwrapped(string topic, Globals globals)
    {
        if (topic is "" or [':', ..])
            return $"Try these, one after another:\n{FirstSteps}\nCommands:\n{Commands} {keys}\n";
        if (globals.Functions.TryGetValue(topic, out var own))
            return $"{own}\n";
        if (Catalog.Named(topic) is { Count: > 0 } forms)
            return string.Join("\n", forms.Select(HelpText.Plain));
        string word = topic is "length" or "--" or "->" ? "graph" : topic;
        if (KeywordHelp.All.FirstOrDefault(entry => entry.Words.Contains(word)) is { } keyword)
            return $"{keyword.Summary}\n\n{string.Concat(keyword.Example.Split('\n').Select(line => $"  {line}\n"))}";
        if (Listing(title => topic == "library" || title.Equals(topic, StringComparison.OrdinalIgnoreCase)) is { } list)
            return list;
        if (globals.Variables.TryGetValue(topic, out var variable))
            return $"{variable}\n";
        if (Listing(title => RelatedNames.Mentions(Catalog.WordsFor(title), topic)) is { } related)
            return related;

        var known = Catalog.Names.Concat(Notation.ReservedWords).Concat(Catalog.All.Select(form => form.Topic));
        string advice = (Habits.Renamed(topic) ?? Spelling.Nearest(topic, known)) is { } guess
            ? $"did you mean `:help {guess}`?"
            : RelatedNames.Suggest(topic) ?? ":help library lists all functions";
        throw new ChipFiringException($"there is no help on `{topic}`; {advice}");
    }
}
