using System.Numerics;

namespace ChipScript.Formats;

/// <summary>Parallel edges or arcs, once the numbers on a link have their meaning.</summary>
/// <param name="Line">Where the file gives it.</param>
/// <param name="From">The end that the file gives first.</param>
/// <param name="To">The other end.</param>
/// <param name="Multiplicity">At least 1.</param>
/// <param name="Length">Null unless lengths were asked for, and the link has one.</param>
internal readonly record struct Bundle(Line Line, string From, string To, long Multiplicity, int? Length = null)
{
    public Bundle Turned => this with { From = To, To = From };
}

/// <summary>Decides what the numbers on a file's links mean: parallel edges, lengths or nothing.</summary>
internal sealed class Weights
{
    private const string OtherMeanings = "\"unweighted\" to ignore it, or \"lengths\" to take it for a length";

    private static readonly Role[] Counts = [Role.Multiplicity, Role.Weight, Role.Count];

    private readonly Document document;
    private readonly NumberWord word;

    // In the order of preference.
    private readonly Role[] counting;
    private readonly Role[] measuring;

    public Weights(Document document, NumberWord word, Line whole)
    {
        this.document = document;
        this.word = word;
        EdgeNumber[] numbers = [.. document.Links.SelectMany(link => link.Numbers).DistinctBy(number => number.Name)];
        (counting, measuring) = word switch
        {
            NumberWord.Unweighted => ([], []),
            NumberWord.Lengths => ([Role.Multiplicity], OrTheOnly(numbers, Role.Length, Role.Weight, Role.Count)),
            NumberWord.Weighted => (OrTheOnly(numbers, Counts), []),
            _ => (Counts, (Role[])[]),
        };
        if (word != NumberWord.Unweighted && document.ProblemWithNumbers is { } problem)
            throw problem;
        if (word == NumberWord.Lengths && document.Links.Count > 0 && First(numbers, measuring) is null)
            throw whole.Error("the format \"lengths\" cannot apply, since no edge has a length or a weight");
        if (word == NumberWord.Weighted && numbers.Length > 0 && First(numbers, counting) is null)
            throw whole.Error("the format \"weighted\" cannot apply, since no edge has a weight");
        if (word == NumberWord.None && document.Header is { } header)
            Array.ForEach(numbers, number => CheckColumn(header, number, First(numbers, counting)));
        if (word == NumberWord.Lengths)
            CheckLengthsAreWhole();
    }

    /// <summary>The file's arcs, or its other links.</summary>
    public List<Bundle> Bundles(bool ofArcs)
    {
        var bundles = new List<Bundle>();
        foreach (var link in document.Links)
        {
            if (link.IsArc != ofArcs)
                continue;
            var count = First(link.Numbers, counting);
            var length = First(link.Numbers, measuring);
            foreach (var number in link.Numbers)
                Doubt(link.Line, number, count, length);

            // Where the heading says what is counted, none is an answer. A bare 0 is more likely damage.
            if (First(link.Numbers, Counts) is { Name: not "", Role: not Role.Weight, IsZero: true } zero
                && zero != length)
                continue;
            long multiplicity = count is null ? 1 : Multiplicity(link, count);
            bundles.Add(new Bundle(link.Line, link.From, link.To, multiplicity, Length(link, length)));
        }

        return bundles;
    }

    /// <summary>If the user has asked for numbers and the file has just one kind, that kind is meant.</summary>
    private static Role[] OrTheOnly(EdgeNumber[] numbers, params Role[] usual) =>
        Array.FindAll(numbers, number => number.Role is Role.Other or Role.Unknown) is [var only]
        && First(numbers, usual) is null
            ? [only.Role]
            : usual;

    /// <summary>Of <c>weight</c> and <c>Weight</c> on one edge, the first is meant.</summary>
    private static EdgeNumber? First(EdgeNumber[] numbers, Role[] roles)
    {
        foreach (var role in roles)
        {
            EdgeNumber? found = null;
            foreach (var number in numbers)
            {
                if (number.Role == role && (found is null || number.Name.All(char.IsLower)))
                    found = number;
            }

            if (found is not null)
                return found;
        }

        return null;
    }

    /// <summary>A table must leave no doubt about which of its columns counts.</summary>
    private static void CheckColumn(Line header, EdgeNumber number, EdgeNumber? count)
    {
        bool rivals = count?.Role != Role.Multiplicity && number.Role is Role.Weight or Role.Count;
        if (number.IsColumn && (count is null || (rivals && number.Name != count.Name)))
        {
            throw header.Error($"cannot tell whether the column {Line.Excerpt(number.Name)} counts edges; if it does, "
                + $"head it \"multiplicity\"; otherwise give the format {OtherMeanings}");
        }
    }

    private static string Called(EdgeNumber number) =>
        number.Role is Role.Weight ? "the weight" : "the multiplicity";

    private static string Ends(Link link) =>
        $"{Notation.Name(link.From)} {(link.IsArc ? "->" : "--")} {Notation.Name(link.To)}";

    private static long Multiplicity(Link link, EdgeNumber count)
    {
        if (Rational.Parse(count.Text) is { } value && (value.Numerator.Sign <= 0 || !value.Denominator.IsOne))
        {
            throw link.Line.Error($"{Called(count)} of {Ends(link)} must be a whole number of at least 1, but it is "
                + $"{Line.Excerpt(count.Text)}; give the format {OtherMeanings}");
        }

        return link.Line.Integer(count.Text, Called(count));
    }

    private void Doubt(Line line, EdgeNumber number, EdgeNumber? count, EdgeNumber? length)
    {
        // A third cell that is no number may be half of a name, so it is never passed over.
        if (number.Name == "" && Rational.Parse(number.Text) is null)
            line.Integer(number.Text, "the multiplicity");
        if (word is NumberWord.Weighted or NumberWord.Unweighted || number == length || number.IsOne)
            return;
        if (number == count && number.Role == Role.Weight)
        {
            document.Doubt(line, $"the edges' {Line.Excerpt(number.Name)} is taken to count parallel edges; "
                + $"give the format \"weighted\" if it does, {OtherMeanings}");
        }
        else if (number != count && number.Role != Role.Unknown && Rational.Parse(number.Text) is not null)
        {
            document.HasIgnoredNumbers = true;
            document.Doubt(line, number.Role == Role.Length && word != NumberWord.Lengths
                ? "the edges' lengths are ignored; to make paths of them, give the format \"lengths\""
                : $"the edges' {Line.Excerpt(number.Name)} is ignored; "
                    + "if it counts parallel edges, call it \"multiplicity\"");
        }
    }

    private int? Length(Link link, EdgeNumber? number)
    {
        if (number is null)
        {
            if (word == NumberWord.Lengths && link.From != link.To)
                document.Doubt(link.Line, "an edge without a length is given the length 1");
            return null;
        }

        long length = link.Line.Integer(number.Text, "the length");
        if (length < 1)
            throw link.Line.Error($"the length of {Ends(link)} must be positive, but it is {number.Text}");
        link.Line.Blame(() => Limits.CheckGraph(length - 1, length));
        return (int)length;
    }

    private void CheckLengthsAreWhole()
    {
        var fractions = (
            from link in document.Links
            let text = First(link.Numbers, measuring)?.Text ?? "1"
            let denominator = Rational.Parse(text)?.Denominator ?? 1
            where !denominator.IsOne
            select (Link: link, Text: text, Denominator: denominator)).ToList();
        if (fractions is not [var first, ..])
            return;
        var factor = fractions.Select(length => length.Denominator).Distinct()
            .Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        throw first.Link.Line.Error($"the length of {Ends(first.Link)} is {first.Text}, which is not whole; "
            + $"multiply every length by {factor}, which leaves the metric graph's ranks as they are");
    }
}
