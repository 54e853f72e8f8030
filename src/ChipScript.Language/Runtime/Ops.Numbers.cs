namespace ChipScript.Language.Runtime;

internal static partial class Ops
{
    public const string OverflowMessage =
        "overflow: chip counts, firing counts and multiplicities must fit in 64 bits (about ±9.2 × 10^18)";

    /// <summary>About five million digits. One operation on larger ints could not be interrupted for minutes.</summary>
    public const int MostBits = 1 << 24;

    public static BigInteger Number(string digits) => LargeInts.Parse(digits)!.Value;

    public static int ToInt32(BigInteger number) =>
        number >= int.MinValue && number <= int.MaxValue
            ? (int)number
            : throw new ChipFiringException($"{Brief(number)} is far beyond any size that can be used here");

    public static long ToInt64(BigInteger number) =>
        number >= long.MinValue && number <= long.MaxValue
            ? (long)number
            : throw new ChipFiringException($"overflow: {Brief(number)} does not fit in 64 bits");

    public static BigInteger Multiply(BigInteger left, BigInteger right)
    {
        CheckBits(left.GetBitLength() + right.GetBitLength());
        return LargeInts.Multiply(left, right);
    }

    /// <summary><c>/</c> on ints, which warns if it drops a remainder.</summary>
    public static BigInteger Divide(BigInteger left, BigInteger right, string help)
    {
        var (quotient, remainder) = BigInteger.DivRem(left, NonZero(right));
        int site = ScriptContext.Current.Site;
        if (!remainder.IsZero && !Warnings.WasGivenAt(site))
            Warnings.Once(site, DroppedRemainder(left, right), help);
        return remainder.Sign * right.Sign < 0 ? quotient - 1 : quotient;
    }

    public static string DroppedRemainder(BigInteger left, BigInteger right) =>
        $"`/` on ints drops the remainder: {Brief(left)} / {Brief(right)} gives {Brief(FloorDivide(left, right))}";

    public static BigInteger FloorDivide(BigInteger left, BigInteger right)
    {
        var (quotient, remainder) = BigInteger.DivRem(left, NonZero(right));
        return remainder.Sign * right.Sign < 0 ? quotient - 1 : quotient;
    }

    public static BigInteger Modulo(BigInteger left, BigInteger right)
    {
        var remainder = left % NonZero(right);
        return remainder.Sign * right.Sign < 0 ? remainder + right : remainder;
    }

    public static BigInteger Power(BigInteger number, BigInteger exponent)
    {
        if (exponent.Sign < 0)
            throw new ScriptError(
                $"the exponent is {Brief(exponent)}, but it cannot be negative",
                $"for a fraction, write `fraction({Brief(number)}, 1)^{Brief(exponent)}`");
        if (BigInteger.Abs(number) <= 1)
            return exponent.IsZero || (number.Sign < 0 && exponent.IsEven) ? 1 : number;
        CheckBits(BigInteger.Log(BigInteger.Abs(number), 2) * (double)exponent);
        return LargeInts.Power(number, (int)exponent);
    }

    public static Fraction Add(Fraction left, Fraction right) => left.Plus(right);

    public static Fraction Subtract(Fraction left, Fraction right) => left.Plus(-right);

    public static Fraction Multiply(Fraction left, Fraction right) => left.Times(right);

    public static Fraction DivideExactly(Fraction left, Fraction right) => left.Times(right.Inverse());

    public static BigInteger FloorDivide(Fraction left, Fraction right) => DivideExactly(left, right).Floor;

    public static Fraction Modulo(Fraction left, Fraction right) =>
        left.Plus(-right.Times(new Fraction(FloorDivide(left, right))));

    public static Fraction Power(Fraction number, BigInteger exponent) => number.ToThe(exponent);

    public static BigInteger NonZero(BigInteger number) =>
        number.IsZero ? throw new ChipFiringException("division by zero") : number;

    public static void CheckBits(double bits)
    {
        if (bits > MostBits)
            throw new ChipFiringException("this number would have more than five million digits, which is the limit");
    }

    public static string Brief(BigInteger number) =>
        number.GetBitLength() <= 128
            ? number.ToString()
            : $"a number of about {BigInteger.Log10(BigInteger.Abs(number)):F0} digits";
}
