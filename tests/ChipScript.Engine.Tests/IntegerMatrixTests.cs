using System.Numerics;
using ChipScript.Engine.Arithmetic;

namespace ChipScript.Engine.Tests;

/// <summary>Compares the eliminations with the definitions by minors.</summary>
public class IntegerMatrixTests
{
    [Fact]
    public void The_determinant_is_that_of_Laplace() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        var matrix = Sample(seed, seed % 6, seed % 6);
        Assert.Equal(Expanded(matrix), IntegerMatrices.Determinant(matrix));
    });

    [Fact]
    public void The_first_k_entries_of_the_Smith_form_multiply_to_the_gcd_of_the_minors_of_size_k() =>
        Assert.All(Enumerable.Range(0, 1500), seed =>
        {
            var (height, width) = (1 + (seed % 5), 1 + (seed / 5 % 5));
            var matrix = Sample(seed, height, width);
            var diagonal = IntegerMatrices.SmithDiagonal(matrix);
            Assert.Equal(Math.Min(height, width), diagonal.Length);
            for (int k = 1; k <= diagonal.Length; k++)
            {
                var minors =
                    from rows in Subsets(height, k)
                    from columns in Subsets(width, k)
                    select Expanded([.. rows.Select(i => columns.Select(j => matrix[i][j]).ToArray())]);
                Assert.Equal(
                    minors.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor),
                    diagonal[..k].Aggregate(BigInteger.Multiply));
            }

            Assert.All(diagonal.SkipWhile(entry => !entry.IsZero), entry => Assert.Equal(0, entry));
        });

    /// <summary>Many zeros, common factors and repeated rows make singular and unusual matrices likely.</summary>
    private static BigInteger[][] Sample(int seed, int height, int width)
    {
        var random = new Random(seed);
        int[] entries = [0, 0, 0, 1, -1, 2, -2, 3, 4, 6, -12, 30];
        var rows = new BigInteger[height][];
        for (int i = 0; i < height; i++)
        {
            int factor = random.Next(1, 5);
            var row = i > 0 && random.Next(6) == 0
                ? rows[random.Next(i)]
                : Array.ConvertAll(random.GetItems<int>(entries, width), entry => (BigInteger)entry);
            rows[i] = Array.ConvertAll(row, entry => factor * entry);
        }

        return rows;
    }

    private static IEnumerable<int[]> Subsets(int n, int size) => Enumerable.Range(0, 1 << n)
        .Where(mask => int.PopCount(mask) == size)
        .Select(mask => Enumerable.Range(0, n).Where(i => (mask >> i) % 2 == 1).ToArray());

    private static BigInteger Expanded(BigInteger[][] matrix)
    {
        BigInteger sum = matrix.Length == 0 ? 1 : 0;
        for (int j = 0; j < matrix.Length; j++)
        {
            var minor = Array.ConvertAll(matrix[1..], row => (BigInteger[])[.. row[..j], .. row[(j + 1)..]]);
            sum += (j % 2 == 0 ? 1 : -1) * matrix[0][j] * Expanded(minor);
        }

        return sum;
    }
}
