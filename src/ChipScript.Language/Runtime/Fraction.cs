using System.Text.RegularExpressions;

namespace ChipScript.Language.Runtime;

/// <summary>An exact rational number, in lowest terms. The default value is 0.</summary>
internal readonly partial record struct Fraction : IComparable<Fraction>, IComparable
{
    /// <summary>The most digits in a literal, or in the text of a fraction.</summary>
    public const int MostDigits = 1_000_000;

    private readonly BigInteger denominatorLessOne;

    public Fraction(BigInteger whole) => Numerator = whole;

    private Fraction(BigInteger numerator, BigInteger denominator)
    {
        Numerator = numerator;
        denominatorLessOne = denominator - 1;
    }

    public BigInteger Numerator { get; }

    /// <summary>Always positive.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    public BigInteger Floor => Ops.FloorDivide(Numerator, Denominator);

    public static Fraction operator -(Fraction x) => new(-x.Numerator, x.Denominator);

    public static bool operator <(Fraction left, Fraction right) => left.CompareTo(right) < 0;

    public static bool operator >(Fraction left, Fraction right) => left.CompareTo(right) > 0;

    public static bool operator <=(Fraction left, Fraction right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Fraction left, Fraction right) => left.CompareTo(right) >= 0;

    public static Fraction Of(BigInteger numerator, BigInteger denominator)
    {
        var common = Ops.NonZero(denominator).Sign * BigInteger.GreatestCommonDivisor(numerator, denominator);
        return new Fraction(numerator / common, denominator / common);
    }

    /// <summary>
    /// Reads <c>3</c>, <c>-3/4</c>, <c>0.25</c> or <c>1.5e-3</c>; null for other text, or far too many digits.
    /// </summary>
    public static Fraction? Parse(string text)
    {
        if (text.Length > MostDigits || Numeral().Match(text.Replace('\u2212', '-')) is not { Success: true } match)
            return null;
        var parts = match.Groups;
        var digits = Ops.Number(parts["whole"].Value + parts["places"].Value);
        if (parts["over"].Success)
            return Of(digits, Ops.Number(parts["over"].Value));
        var exponent =
            (parts["exponent"].Success ? Ops.Number(parts["exponent"].Value) : 0) - parts["places"].Length;
        if (BigInteger.Abs(exponent) > MostDigits)
            return null;
        var scale = Ops.Power(10, BigInteger.Abs(exponent));
        return exponent.Sign < 0 ? Of(digits, scale) : new Fraction(Ops.Multiply(digits, scale));
    }

    /// <summary>The sum. Cancelling the denominators' common factor first keeps a long sum quick.</summary>
    public Fraction Plus(Fraction other)
    {
        var common = BigInteger.GreatestCommonDivisor(Denominator, other.Denominator);
        var mine = Denominator / common;
        var top = Ops.Multiply(Numerator, other.Denominator / common) + Ops.Multiply(other.Numerator, mine);
        var left = BigInteger.GreatestCommonDivisor(top, common);
        return top.IsZero ? default : new Fraction(top / left, Ops.Multiply(mine, other.Denominator / left));
    }

    public Fraction Times(Fraction other)
    {
        var (first, second) = (Of(Numerator, other.Denominator), Of(other.Numerator, Denominator));
        var top = Ops.Multiply(first.Numerator, second.Numerator);
        return top.IsZero ? default : new Fraction(top, Ops.Multiply(first.Denominator, second.Denominator));
    }

    public Fraction Inverse() => new(Ops.NonZero(Numerator).Sign * Denominator, BigInteger.Abs(Numerator));

    public Fraction ToThe(BigInteger exponent) => exponent.Sign < 0
        ? Inverse().ToThe(-exponent)
        : new Fraction(Ops.Power(Numerator, exponent), Ops.Power(Denominator, exponent));

    public int CompareTo(Fraction other) =>
        LargeInts.Multiply(Numerator, other.Denominator).CompareTo(LargeInts.Multiply(other.Numerator, Denominator));

    public int CompareTo(object? obj) => CompareTo((Fraction)obj!);

    public override string ToString() =>
        LargeInts.Format(Numerator) + (denominatorLessOne.IsZero ? "" : $"/{LargeInts.Format(Denominator)}");

    [GeneratedRegex(
        @"^\s*(?<whole>[-+]?[0-9]+)(\s*/\s*(?<over>[0-9]+)|(\.(?<places>[0-9]+))?([eE](?<exponent>[-+]?[0-9]+))?)\s*$")]
    private static partial Regex Numeral();
}
