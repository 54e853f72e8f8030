using System.Text;
using ChipScript.Cli.Sweeps;
using ChipScript.Engine.Search.Logging;
using ChipScript.Language.Hosting;
using ChipScript.Language.Proofs;
using ChipScript.Language.Runtime;
using Entry = ChipScript.Formats.Entry;
using Line = ChipScript.Formats.Line;

namespace ChipScript.Tests;

/// <summary>A stop during a proof loses the certificate, but not the answer. The proofs here stop at once.</summary>
public class UncertifiedAnswerTests
{
    private static readonly InputItem Petersen =
        new(new Entry(new Line("test", 1, ""), _ => Families.Petersen()), new InputMark(1, 0));

    [Theory]
    [InlineData(null, false, "4")]
    [InlineData(5L, false, "<=5")]
    [InlineData(3L, false, ">3")]
    [InlineData(3L, true, "none in part 1/2")]
    public void A_stopped_run_gives_the_answer(long? atMost, bool isSplit, string answer)
    {
        var answerer = new Answerer(new Question { AtMost = atMost, Split = isSplit ? new(1, 2) : null }, null);
        using var stop = new CancellationTokenSource();
        using var watch = Cancellation.Watch(stop.Token);
        var options = new SearchOptions
        {
            OnClaim = _ =>
            {
                stop.Cancel();
                Cancellation.Check();
            },
        };
        Assert.ThrowsAny<OperationCanceledException>(() => answerer.Answer(Petersen, options));
        Assert.Equal($": for graph 1, the search's answer is {answer}, but it is not certified", answerer.Unfinished);
    }

    [Theory]
    [InlineData(false, "\ttimeout: 4 (not certified)\n")]
    [InlineData(true, "\"status\":\"timeout\",\"uncertified\":\"4\"}\n")]
    public void The_row_of_a_timeout_gives_the_answer(bool json, string ending)
    {
        var question = new Question { Json = json };
        var answerer = new Answerer(question, TimeSpan.FromDays(1));
        var text = new StringBuilder();
        answerer.Answer(Petersen, new() { OnClaim = _ => throw new OperationCanceledException() })
            .Write(text, question);
        Assert.EndsWith(ending, text.ToString());
        Assert.Equal((1, Row.Timeout), Row.Parse(text.ToString().TrimEnd()));
        Assert.Equal("", answerer.Unfinished);
    }

    [Theory]
    [InlineData("certify(grid(9, 9), \"-\")", false, "the gonality is 9")]
    [InlineData("gonality(grid(9, 9))", true, "the gonality is 9")]
    [InlineData("gonality(petersen(), 2)", true, "the gonality for rank 2 is 6")]
    [InlineData("certify({0: 3, 1: 3} on petersen(), \"-\")", false, "the rank is 1")]
    public void A_stopped_script_gives_the_answer(string code, bool verifies, string answer)
    {
        var script = Scripts.Deep(() => CompiledScript.From(Scripts.Check(code)));
        using var stop = new CancellationTokenSource();
        Action<Claim> stopping = _ => stop.Cancel();
        var search = new SearchOptions { OnClaim = verifies ? stopping + Verification.Check : stopping };
        var host = new ScriptHost(TextWriter.Null, _ => { }) { Search = search };
        var failure = Scripts.Deep(() =>
        {
            using var watch = Cancellation.Watch(stop.Token);
            return script.Run(host);
        });
        Assert.Equal(
            $"interrupted: the search found that {answer}, but this is not certified",
            failure?.Explain("interrupted").Message);
    }

    [Fact]
    public void An_answer_whose_proof_ends_is_not_marked()
    {
        var answerer = new Answerer(new Question(), null);
        var row = answerer.Answer(Petersen, new() { OnClaim = _ => { } });
        Assert.Equal(("4", null, ""), (row.Answer, row.Uncertified, answerer.Unfinished));
    }
}
