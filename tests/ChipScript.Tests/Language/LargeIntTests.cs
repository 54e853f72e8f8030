using System.Numerics;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

/// <summary>The slow twin is <see cref="BigInteger"/> itself.</summary>
public class LargeIntTests : Sandbox
{
    [Fact]
    public void Printing_and_reading_agree_with_the_twin() => Assert.All(Numbers(), number =>
    {
        string text = number.ToString();
        Assert.Equal(text, LargeInts.Format(number));
        Assert.Equal(number, LargeInts.Parse(text));
    });

    [Fact]
    public void Products_and_powers_agree_with_the_twin()
    {
        var numbers = Numbers();
        var random = new Random(2);
        foreach (var number in numbers)
        {
            var other = numbers[random.Next(numbers.Count)];
            Assert.Equal(number * other, LargeInts.Multiply(number, other));
            int exponent = random.Next(3 + (300_000 / (int)(number.GetBitLength() + 1)));
            Assert.Equal(BigInteger.Pow(number, exponent), LargeInts.Power(number, exponent));
        }
    }

    [Theory]
    [InlineData(" +0N\n")]
    [InlineData("-N")]
    [InlineData("-ZZ")]
    [InlineData("--N")]
    [InlineData("- N")]
    [InlineData("N 1")]
    [InlineData("N.0")]
    [InlineData("N\u0663")]
    [InlineData("S-")]
    [InlineData("S")]
    public void Long_texts_are_numbers_just_when_they_are_for_the_twin(string pattern)
    {
        string text = pattern
            .Replace("N", new string('7', 60_000))
            .Replace("Z", new string('0', 60_000))
            .Replace("S", new string(' ', 60_000));
        Assert.Equal(BigInteger.TryParse(text, out var number) ? number : null, LargeInts.Parse(text));
    }

    /// <summary>The greatest limbs make the greatest sums, which must stay below the prime.</summary>
    [Fact]
    public void The_largest_ints_print_and_come_back()
    {
        var full = (BigInteger.One << Ops.MostBits) - 1;
        string text = Values.Format(full);
        Assert.Equal(5_050_446, text.Length);
        Assert.Equal(BigInteger.Parse(text[^100..]), BigInteger.ModPow(2, Ops.MostBits, BigInteger.Pow(10, 100)) - 1);
        Assert.True(full == LargeInts.Parse(text));
        Assert.True((full << Ops.MostBits) - full == LargeInts.Multiply(full, full));
        Assert.Contains("five million", Assert.Throws<ChipFiringException>(() => LargeInts.Parse(text + "0")).Message);
    }

    [Fact]
    public void The_longest_literal_keeps_its_digits_wherever_it_stands()
    {
        string digits = string.Concat(Enumerable.Repeat("123456789", 111_111));
        string zeros = string.Concat(Enumerable.Repeat(", 0", 70));
        string output = Scripts.Run($$"""
            let n = {{digits}}
            let packed = [-{{digits}}{{zeros}}]
            let G = graph { vertex (n) }
            print n, packed[0] == -n, str(G[n]) == str(n), len(table([(x: fraction(1, n))], "tex")) > 999999
            """);
        Assert.True(output == $"{digits} true true true\n");
    }

    [Fact]
    public void An_error_does_not_spell_out_a_huge_length() => Assert.Equal(
        "there is no item -1 in a list of a number of about 1000000 digits",
        Assert.Single(Scripts.Try("let i = -1; (1..10^1000000)[i]").Diagnostics).Message);

    [Fact]
    public void Numbers_too_long_for_a_literal_are_shown_saved_and_read()
    {
        const string Declared = "let n = 10^1000000 + 1\nlet kept = (-n, fraction(1, n))\n";
        string digits = $"1{new string('0', 999_999)}1";
        string output = Scripts.Run(Declared + $"""
            save(kept, r"{Folder}/x.chip"); save([n], r"{Folder}/x.json")
            print kept, decimal(fraction(n, 10), 1)
            """);
        Assert.True(output == $"(-{digits}, 1/{digits}) {digits[..^1]}.1\n");
        Assert.True(Read("x.json") == $"[{digits}]\n");
        Assert.Equal("true\n", Scripts.Run(Declared + $"use \"{Folder}/x.chip\"\nx == kept"));
    }

    /// <summary>Of each sign and around each change of method: random ones, and long runs of zeros or nines.</summary>
    private static List<BigInteger> Numbers()
    {
        var random = new Random(1);
        List<BigInteger> numbers = [0, 1, -1, 3];
        foreach (int bits in (int[])[64, 16_383, 16_384, 16_385, 16_400, 32_768, 65_536, 65_537, 131_072, 170_000])
        {
            var bytes = new byte[(bits / 8) + random.Next(100)];
            random.NextBytes(bytes);
            var (two, ten) = (BigInteger.One << bits, BigInteger.Pow(10, bits * 3 / 10));
            numbers.AddRange([new(bytes), -two, two - 1, ten, 1 - ten]);
        }

        return numbers;
    }
}
