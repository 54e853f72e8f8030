using ChipScript.Verifier;

namespace ChipScript.Engine.Tests;

/// <summary>
/// Certificates that each break one rule, by the sections of the manual's page. Random damage seldom makes these,
/// since it rarely leaves everything else in order.
/// </summary>
public class ForgeryTests
{
    private const string Edge = "graph 2 1  0 1 1 ";
    private const string Banana = "graph 2 1  0 1 5 ";
    private const string Path = "graph 3 2  0 1 1  1 2 1 ";
    private const string Triangle = "graph 3 3  0 1 1  0 2 1  1 2 1 ";
    private const string Square = "graph 4 4  0 1 1  0 3 1  1 2 1  2 3 1 ";
    private const string K4 = "graph 4 6  0 1 1  0 2 1  0 3 1  1 2 1  1 3 1  2 3 1 ";
    private const string DoubledK4 = "graph 4 6  0 1 2  0 2 2  0 3 2  1 2 2  1 3 2  2 3 2 ";

    // This part owns none of the first 99 tasks, so `a;` stands for any node.
    private const string Assuming = " parts 100 100 search 0 ";

    private const string K4Claim = K4 + "claim gonality 1 >= 3 ";
    private const string K4Node = " f1 g0 h2,3, f2; ; ";
    private const string FirstOfTwo = K4Claim + "parts 2 1 search 0 a" + K4Node + ";";
    private const string SecondOfTwo = K4Claim + "parts 2 2 search 0 a;";

    [Theory]
    [InlineData(Banana + "claim rank 0 0 <= -1 remove 0 0 move 0 3689348814741910323", "overflow")]
    [InlineData(K4 + "claim rank -1 -1 1 2 <= -1 remove 0 0 0 0 move 0 0 0 0", "not a reduced divisor")]
    [InlineData("graph 2 1  0 1 50000 claim rank 1111 11111 >= 0 search e 11111 1111 j;", "not equivalent")]
    [InlineData(Path + "claim rank 0 0 0 >= 0 search y1 0 1 0 j;", "not an automorphism")]
    [InlineData("graph 3 2  0 1 1  1 2 2 claim rank 0 0 0 >= 0 search y1 2 1 0 j;", "not an automorphism")]
    public void Terms_keep_their_meanings(string text, string cause) => AssertRefused(cause, text);

    [Theory]
    [InlineData(Triangle + "claim gonality 1 >= - 1", "expected a number")]
    [InlineData(Triangle + "claim gonality 1 >= -#\n1", "expected a number")]
    [InlineData(Triangle + "claim gonality 1 >= -0", "0 takes no minus sign")]
    [InlineData(Triangle + "claim gonality 1 >= 2 #\r", "the file ends too soon")]
    [InlineData("graph 1 1  0 0 1 claim gonality 1 >= 2", "the edges are out of order")]
    [InlineData(Triangle + "claim gonality -1 >= -5", "-1 is out of range")]
    public void The_text_has_one_reading(string text, string cause) => AssertRefused(cause, text);

    [Theory]
    [InlineData(Triangle + "claim rank 0 0 0 <= -1 remove 0 0 0 move 0 0 0", "not in debt")]
    [InlineData(Triangle + "claim rank 2 -2 0 >= 0 search j;", "the divisor is in debt")]
    [InlineData(Triangle + "claim gonality 0 >= 1" + Assuming + "a;", "a divisor of that degree and rank exists")]
    [InlineData(K4Claim + "parts 2 3 search 0 a;", "3 is out of range")]
    [InlineData(K4Claim + "parts 1 1 search 0" + K4Node, "1 is out of range")]
    public void A_bound_needs_all_of_its_proof(string text, string cause) => AssertRefused(cause, text);

    [Theory]
    [InlineData(Banana + "claim rank 1 1 >= 2 search t0 j; t1 j; j;", "unwinnable")]
    [InlineData(Edge + "claim rank 2 0 >= 1 search t0 j; t1 k; j;", "not known to be dead")]
    [InlineData(Triangle + "claim gonality 1 = 3 witness 1 1 0 search t1 j! j; search 0 k;", "not known to be dead")]
    [InlineData(Triangle + "claim rank 0 0 0 >= 0 search e -2 1 1 j;", "the divisor is in debt")]
    [InlineData(Edge + "claim rank 0 0 >= 0 search y0 1 0 j;", "0 is out of range")]
    [InlineData(Edge + "claim rank 2 0 >= 1 search t0 j! t1 k1; j;", "no such symmetry")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 a;", "expected a step")]
    [InlineData(Triangle + "claim rank 0 0 0 >= 1 search f0;", "expected a step of a rank search")]
    public void A_step_needs_what_it_rests_on(string text, string cause) => AssertRefused(cause, text);

    [Fact]
    public void A_lemma_says_no_more_than_was_proved()
    {
        // The branches are 1, 2 + 3, and two chips on each of 2, 3 and 0. The second is the lemma.
        const string Fire = K4 + "claim gonality 1 >= 5" + Assuming + "f1 g2 g3 l l g3 l g0 l  a; a; ";
        Check(Fire + "c0 a; c0 a; a; ;");
        AssertRefused("needs more chips on several vertices", Fire + "a; a; c0 a; ;");
        AssertRefused("expected a step", Fire + "c0; a; a; ;");

        // The last child covers the branch before it, but not that branch together with the chip tried on 3.
        const string Deeper = DoubledK4 + "claim gonality 1 >= 10" + Assuming + "t3 f1 g2 g3 l l l  a; a; a; ";
        Check(Deeper + "c0 a; ; a;");
        AssertRefused("expected a step", Deeper + "c0; ; a;");
    }

    [Theory]
    [InlineData("jjj;j;;jj;;;")]
    [InlineData("jjj;j;;jj;j;;;")]
    [InlineData("j ajj;j;;; e0 0 2 jj;;;")]
    public void Jumps_that_branch_need_their_chips_written_out(string steps)
    {
        const string Claim = Path + "claim rank 0 0 3 >= 3 search ";
        AssertRefused("must be written out", Claim + steps);
        Check(Claim + "j e0 0 2 jj;j;; e0 0 2 jj;; ;");
        Check(Claim + "j e0 0 2 ajj;j;;; e2 0 0 jj;j;; ;");
    }

    [Fact]
    public void Smaller_jumps_come_first()
    {
        const string Claim = Path + "claim rank 1 0 5 >= 3 search j ";
        Check(Claim + "e0 0 5 jj;j;;  j;  ;");
        AssertRefused("must be written out", Claim + "j;  e0 0 5 jj;j;;  ;");
    }

    [Theory]
    [InlineData(K4 + "claim gonality 2 >= 5" + Assuming + "f2 1 l a; a; ;", "unwinnable")]
    [InlineData(K4 + "claim gonality 2 >= 5" + Assuming + "f1 0 0 l a; a; ;", "too many chips are taken")]
    [InlineData(Triangle + "claim gonality 1 >= 3 search 0 f0 f0; ;", "a chip can reach the source")]
    [InlineData(K4Claim + "search 0 f1 g1", "not open")]
    [InlineData(K4 + "claim gonality 1 >= 4" + Assuming + "f1 g2 l g0 h2,3, a; a; ;", "not open")]
    [InlineData(K4 + "claim gonality 1 >= 4" + Assuming + "f1 g0 h2,3, a; ;", "expected `,`")]
    [InlineData(K4 + "claim gonality 1 >= 4" + Assuming + "f1 g0 h2,3,2, a; ;", "in two threats")]
    [InlineData(K4 + "claim gonality 1 >= 4" + Assuming + "f1 g0 h2,3,, a; ;", "costs nothing")]
    [InlineData(Square + "claim gonality 1 >= 3" + Assuming + "f1 g0 h3,2, a; ;", "needs nothing")]
    public void A_fire_leaves_no_case_out(string text, string cause) => AssertRefused(cause, text);

    [Theory]
    [InlineData(Square + "claim gonality 1 >= 3 parts 2 2 search 0 a;")]
    [InlineData(K4Claim + "parts 3 2 search 0 a;")]
    [InlineData(K4Claim + "parts 2 2 search 1 a;")]
    [InlineData(K4Claim + "parts 2 2 search 0 f1 g0 h2,3, a; ;")]
    public void The_parts_must_be_of_one_proof(string otherSecond)
    {
        Assert.Equal(3, Referee.Join([Check(FirstOfTwo), Check(SecondOfTwo)]).Value);
        AssertRefused("these are different proofs", FirstOfTwo, otherSecond);
    }

    [Fact]
    public void No_part_may_be_missing()
    {
        AssertRefused("part 2/2 is missing", FirstOfTwo, FirstOfTwo);
        AssertRefused("part 1/2 is missing", SecondOfTwo, SecondOfTwo);
    }

    [Fact]
    public void The_verdict_says_which_gonality_and_counts_parallel_edges()
    {
        var theorem = Check(Banana + "claim gonality 2 >= 4");
        Assert.Equal("gonality(G, rank: 2) >= 4\nG = graph { vertex 0, 1; 0 -- 1 : 5 }", Verdict.Statement(theorem));
        Assert.Equal("G has 2 vertices, 5 edges and genus 4", Verdict.Counts(theorem.Graph));
    }

    [Fact]
    public void A_reduction_that_drags_on_is_refused() => AssertRefused(
        "takes longer", "graph 3 3  0 1 1  0 2 1  1 2 1000000 claim rank 0 0 10000000000000 >= 0 search j!");

    [Fact]
    public void A_search_may_hold_a_gibibyte_and_no_more()
    {
        // On a graph of this size, a node takes a little more than 32 MiB.
        var memory = new MemoryLimit(1 << 20);
        for (int depth = 0; depth < 31; depth++)
            memory.BeginNode();
        memory.EndNode();
        memory.BeginNode();
        Assert.Contains("more memory", Assert.Throws<Refusal>(memory.BeginNode).Message);
    }

    private static Theorem Check(string text) => Proofs.Check($"chipscript certificate 1 {text} end");

    private static void AssertRefused(string cause, params string[] parts) =>
        Assert.Contains(cause, Assert.Throws<Refusal>(() => Referee.Join(Array.ConvertAll(parts, Check))).Message);
}
