using System.Text;
using ChipScript.Cli.Sweeps;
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

    [Fact]
    public void An_answer_whose_proof_ends_is_not_marked()
    {
        var answerer = new Answerer(new Question(), null);
        var row = answerer.Answer(Petersen, new() { OnClaim = _ => { } });
        Assert.Equal(("4", null, ""), (row.Answer, row.Uncertified, answerer.Unfinished));
    }
}
