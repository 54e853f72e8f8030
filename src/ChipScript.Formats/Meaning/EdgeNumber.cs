using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>What the name of a number on an edge says about it.</summary>
internal enum Role
{
    Multiplicity,

    /// <summary>It may count parallel edges, but programs mean many things by it.</summary>
    Weight,

    /// <summary>A third cell or a matrix's entry, which has no name, or a column with a heading like "count".</summary>
    Count,
    Length,

    /// <summary>Another quantity that the user may have meant, such as a capacity.</summary>
    Other,

    /// <summary>A column of numbers whose heading says nothing to us.</summary>
    Unknown,
}

/// <summary>A number on an edge, as the file names and spells it. <see cref="Weights"/> says what it means.</summary>
internal sealed partial record EdgeNumber(string Name, Role Role, string Text)
{
    // Nearly all numbers of a long list are among these.
    private static readonly EdgeNumber[] Digits = [.. "0123456789".Select(c => new EdgeNumber("", Role.Count, $"{c}"))];

    /// <summary>Someone has put a column into a table for a reason, where programs add attributes unasked.</summary>
    public bool IsColumn { get; init; }

    public bool IsOne => Text == "1" || Rational.Parse(Text) is { IsOne: true };

    public bool IsZero => Text == "0" || Rational.Parse(Text) is { Numerator.IsZero: true };

    public static EdgeNumber Bare(string text) =>
        text is [>= '0' and <= '9' and var digit] ? Digits[digit - '0'] : new("", Role.Count, text);

    public static EdgeNumber Column(string heading, string text) =>
        new(heading, RoleOfColumn(heading), text) { IsColumn = true };

    /// <summary>The numbers among an edge's attributes.</summary>
    public static EdgeNumber[] Among(IEnumerable<(string Name, string Text)> attributes) =>
    [
        .. from attribute in attributes
           let role = RoleOfAttribute(attribute.Name.Trim())
           where role != Role.Unknown && attribute.Text != ""
           where role != Role.Other || Rational.Parse(attribute.Text) is not null
           select new EdgeNumber(attribute.Name.Trim(), role, attribute.Text),
    ];

    public static Role RoleOfColumn(string heading) => heading.ToLowerInvariant() switch
    {
        "weights" or "value" or "w" => Role.Weight,
        "mult" or "valence" or "count" or "edges" or "number" or "m" or "k" or "n" => Role.Count,
        _ => RoleOfAttribute(heading),
    };

    private static Role RoleOfAttribute(string name) => name.ToLowerInvariant() switch
    {
        "multiplicity" => Role.Multiplicity,
        "weight" => Role.Weight,
        "length" or "lengths" or "len" => Role.Length,
        _ => Quantity().IsMatch(name) ? Role.Other : Role.Unknown,
    };

    [GeneratedRegex(
        @"^(valence|edges|number|value|[mwkn])$|weight|length|(^|[ _])(mult|count|dist|cost|capacity|strength)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Quantity();
}
