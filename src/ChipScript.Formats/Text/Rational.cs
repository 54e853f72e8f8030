using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>The exact value of a number in a file, in lowest terms. A double would round a fraction away.</summary>
internal readonly partial record struct Rational(BigInteger Numerator, BigInteger Denominator)
{
    public bool IsOne => Numerator.IsOne && Denominator.IsOne;

    /// <summary>Reads <c>2</c>, <c>2.5</c>, <c>2,5</c>, <c>25e-1</c> and <c>5/2</c>; null for anything else.</summary>
    public static Rational? Parse(string text)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, null, out long whole))
            return new Rational(whole, 1);
        if (Pattern().Match(text.Replace('\u2212', '-')) is not { Success: true, Groups: var parts })
            return null;
        string decimals = parts["decimals"].Value;
        int shift = (parts["exponent"].Success ? int.Parse(parts["exponent"].Value) : 0) - decimals.Length;
        var numerator = BigInteger.Parse(parts["whole"].Value + decimals) * BigInteger.Pow(10, Math.Max(shift, 0));
        var denominator = parts["below"].Success
            ? BigInteger.Parse(parts["below"].Value)
            : BigInteger.Pow(10, Math.Max(-shift, 0));
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return new Rational(numerator / common, denominator / common);
    }

    [GeneratedRegex(@"^(?<whole>[-+]?([0-9]{1,400}|(?=\.[0-9])))"
        + @"(/(?<below>[1-9][0-9]{0,400})|([.,](?<decimals>[0-9]{0,400}))?([eE](?<exponent>[-+]?[0-9]{1,3}))?)$")]
    private static partial Regex Pattern();
}
