using System.Text.RegularExpressions;
using ChipScript.Verifier;

namespace ChipScript.Engine.Tests;

/// <summary>The verifier can fail: nothing makes it accept a false claim.</summary>
public partial class VerifierTests
{
    private const string Triangle = "chipscript certificate 1 graph 3 3  0 1 1  0 2 1  1 2 1 ";
    private const string Banana = "chipscript certificate 1 graph 2 1  0 1 5 ";

    private static readonly SearchOptions Thorough = new() { Threads = 1, QuickNodes = 0, KeptNodes = 0 };

    [Fact]
    public void No_mutation_proves_a_false_claim()
    {
        int refused = 0;
        Samples.ForAll(3000, 6, (graph, random) =>
        {
            int rank = graph.VertexCount <= 4 ? random.Next(1, 3) : 1;
            var divisor = Divisor.Random(graph, random.NextInt64(Math.Min(2 * graph.Genus + 1, 8)), random.Next());
            string honest = Proofs.Of(
                options => _ = random.Next(3) == 0 ? divisor.Rank(options) : graph.Gonality(rank, options), Thorough);
            long value = Proofs.Check(honest).Value;

            // The claim is made false, and then the rest is damaged in the hope of making up for it.
            foreach (string lie in (string[])[$"= {value + 1}", $"= {value - 1}", $">= {value + 1}"])
            {
                string forged = Falsified(honest, lie);
                Assert.Null(Proofs.Verdict(forged));
                for (int i = 0; i < 6; i++)
                {
                    var verdict = Proofs.Verdict(Mutated(i % 2 == 0 ? forged : honest, random));
                    refused += verdict is null ? 1 : 0;
                    if (verdict is { Rank: <= 3 })
                        Assert.True(verdict.IsTrue(), Verdict.Statement(verdict));
                }
            }
        });
        Assert.True(refused > 40_000, $"{refused}");
    }

    [Theory]
    [InlineData(Fault.CapTooLow)]
    [InlineData(Fault.BudgetTooLow)]
    [InlineData(Fault.ThreatsOvercounted)]
    [InlineData(Fault.RequirementDropped)]
    [InlineData(Fault.ReducedTakenForUnreduced)]
    [InlineData(Fault.RefutationMisread)]
    [InlineData(Fault.TableConfusesClasses)]
    [InlineData(Fault.FalseSymmetry)]
    internal void A_search_with_a_broken_pruning_is_caught(Fault fault)
    {
        int wrongAnswers = 0;
        for (int seed = 0; seed < 3000 && wrongAnswers < 3; seed++)
        {
            var graph = Samples.Multigraph(new Random(seed), 12);
            long gonality = graph.Gonality();
            if (BrokenSearch.Refutation(graph, gonality, fault) is not { } certificate)
                continue;
            wrongAnswers++;
            Assert.Null(Proofs.Verdict(certificate));
        }

        Assert.Equal(3, wrongAnswers);
    }

    [Fact]
    public void The_same_search_unbroken_is_believed() => Samples.ForAll(200, 12, (graph, _) =>
    {
        if (graph.Gonality() is > 2 and var gonality)
            Assert.Equal(gonality, Proofs.Verdict(BrokenSearch.Refutation(graph, gonality - 1, Fault.None)!)?.Value);
    });

    [Fact]
    public void A_wrong_answer_gets_no_certificate() => Samples.ForAll(300, 8, (graph, _) =>
    {
        var claim = new GonalityClaim(graph, 1, graph.Gonality() + 1, null, null, null, Thorough, 0);
        Assert.Contains("cannot be proved", Assert.Throws<ChipFiringException>(() => Proofs.Text(claim)).Message);
    });

    [Fact]
    public void A_cut_file_is_refused_wherever_it_ends()
    {
        string whole = Proofs.Of(options => Families.Petersen().Gonality(2, options), Thorough).TrimEnd();
        Assert.NotNull(Proofs.Verdict(whole));
        Assert.All(Enumerable.Range(0, whole.Length), length => Assert.Null(Proofs.Verdict(whole[..length])));
    }

    [Theory]
    [InlineData("chipscript certificate 2", "1: this verifier reads version 1 only")]
    [InlineData("chipscript certificate 1\ngraph 2000000000 5", "2: the number 2000000000 is out of range")]
    [InlineData("chipscript certificate 1 graph 4 3  0 1 1  0 2 1  1 2 1", "1: the graph is not connected")]
    [InlineData("chipscript certificate 1 graph 2 2  0 1 1  0 1 1", "1: the edges are out of order")]
    [InlineData(Triangle + "claim gonality 1 >= 99999999999999999999", "overflow")]
    [InlineData(Triangle + "claim rank 9223372036854775807 1 0 <= 0 remove 0 0 0 end", "overflow")]
    [InlineData(Triangle + "claim gonality 1 >= 2 end end", "1: there is text after the end")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 j; end", "1: expected a step")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 k; end", "1: the class is not known to be dead")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 c0; end", "1: the number 0 is out of range")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 f1 0; end", "1: too many chips are taken")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 y1 0 0 1 k1; end", "1: this is not an automorphism")]
    [InlineData(Triangle + "claim gonality 1 >= 3 parts 2 1 search 0 aa;; end", "1: a task lies inside a task")]
    [InlineData(Triangle + "claim rank 1 0 0 >= 1 search e2 0 0 j; end", "1: the divisor is not equivalent")]
    [InlineData(Triangle + "claim rank 2 0 0 <= 0 remove 1 0 0 move 1 0 0 end", "1: what is left is not a reduced")]
    [InlineData(Banana + "claim rank 3 1 >= 2 search j; end", "1: taking chips leaves an unwinnable divisor")]
    public void A_refusal_names_the_line_and_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<Refusal>(() => Proofs.Check(text)).Message);

    [Fact]
    public void Endless_nesting_is_refused() => Assert.Contains("more memory", Assert.Throws<Refusal>(() =>
        Proofs.Check(
            $"{Banana}claim gonality 1 >= 9000000 search 0 {string.Concat(Enumerable.Repeat("t0", 5_000_000))}"))
            .Message);

    private static string Falsified(string certificate, string lie)
    {
        string forged = ClaimedValue().Replace(certificate, lie, 1);
        return lie[0] == '>' ? UpperBound().Replace(forged, "", 1) : forged;
    }

    /// <summary>
    /// Changes, drops, repeats or swaps a few of the numbers and letters, in the graph, the claim or the steps.
    /// </summary>
    private static string Mutated(string certificate, Random random)
    {
        var tokens = Token().Matches(certificate).Select(match => match.Value).ToList();
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int i = random.Next(3, tokens.Count), j = random.Next(i, tokens.Count);
            switch (random.Next(5))
            {
                case 0 or 1 when long.TryParse(tokens[i], out long number):
                    tokens[i] = $"{number + random.GetItems([-1, 1, 2], 1)[0]}";
                    break;
                case 0 or 1:
                    tokens[i] = random.GetString("tceykafjgluh,;!", 1);
                    break;
                case 2:
                    tokens.RemoveRange(i, Math.Min(j - i, 3));
                    break;
                case 3:
                    tokens.InsertRange(i, tokens[i..Math.Min(j, i + 3)]);
                    break;
                default:
                    (tokens[i], tokens[j]) = (tokens[j], tokens[i]);
                    break;
            }
        }

        return string.Join(' ', tokens);
    }

    [GeneratedRegex(@"= -?\d+")]
    private static partial Regex ClaimedValue();

    [GeneratedRegex(@"(?s)witness.*?(?=search \d|dual\nsearch \d|end)|remove[^\n]*\n(move[^\n]*\n)?")]
    private static partial Regex UpperBound();

    [GeneratedRegex(@"chipscript|certificate|graph|claim|gonality|rank|witness|dual|remove|move|search|end|-?\d+|\S")]
    private static partial Regex Token();
}
