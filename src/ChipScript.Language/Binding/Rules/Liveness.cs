using ChipScript.Language.Diagnostics;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Finds the changes of one variable after which no way through its block reads it.</summary>
internal sealed class Liveness
{
    private readonly HashSet<Statement> changes = [];
    private readonly List<Statement> unread = [];

    // Where its value is put to use, in order. To feed its own next value is no use.
    private readonly List<int> reads;

    private Liveness(Variable variable, Block body, IReadOnlyList<Reference> references)
    {
        var inside = references.Where(use => use.Location.File == body.Location.File).ToList();
        var mentions = StartsOf(inside.Where(use => use.Target == variable));
        var calls = StartsOf(inside.Where(use => use.Target is Function));
        var useless = new HashSet<int>();
        foreach (var statement in AllIn(body))
        {
            var targets = TargetsOf(statement);
            var own = targets.FindAll(target => Within(mentions, target.Location).Count > 0);
            if (own.Count == 0)
                continue;
            changes.Add(statement);

            // A function may print the value, and another target may keep it.
            bool onlyFeeds = targets.Count == 1 && Within(calls, statement.Location).Count == 0;
            useless.UnionWith(
                onlyFeeds ? Within(mentions, statement.Location) : own.Select(target => target.Location.Start));
        }

        reads = mentions.FindAll(start => !useless.Contains(start));
    }

    /// <summary>The changes in a block that are never read, given every use of a name in it.</summary>
    public static List<Statement> UnreadChanges(Variable variable, Block body, IReadOnlyList<Reference> references)
    {
        var liveness = new Liveness(variable, body, references);
        liveness.IsLiveBefore(body, isLive: false, default);
        return liveness.unread;
    }

    /// <summary>The names of the variables that a statement changes.</summary>
    public static List<NameExpr> TargetsOf(Statement statement) => statement switch
    {
        Assignment assignment => [.. assignment.Variables],
        MoveStatement { Divisor: NameExpr divisor } => [divisor],
        _ => [],
    };

    private static List<int> StartsOf(IEnumerable<Reference> references) =>
        [.. references.Select(use => use.Location.Start).Distinct().Order()];

    private static List<int> Within(List<int> starts, Location place)
    {
        return starts[IndexOf(place.Start)..IndexOf(place.End)];

        int IndexOf(int offset) => starts.BinarySearch(offset) is var found && found >= 0 ? found : ~found;
    }

    private static IEnumerable<Block> BlocksOf(IfExpr choice) =>
        choice.Branches.Select(branch => branch.Body).Append(choice.Otherwise).OfType<Block>();

    private static IEnumerable<Statement> AllIn(Block block) => block.Statements.SelectMany(each => each switch
    {
        Loop loop => AllIn(loop.Body),
        ExpressionStatement { Value: IfExpr choice } => BlocksOf(choice).SelectMany(AllIn),
        _ => [each],
    });

    private bool IsReadIn(SyntaxNode node) => Within(reads, node.Location).Count > 0;

    private bool IsLiveBefore(Block block, bool isLive, Jumps jumps) =>
        block.Statements.Reverse().Aggregate(isLive, (after, statement) => IsLiveBefore(statement, after, jumps));

    private bool IsLiveBefore(Statement statement, bool isLive, Jumps jumps)
    {
        switch (statement)
        {
            case Loop loop:
                bool isLiveEachRound = isLive
                    || Within(reads, loop.Variable is null ? loop.Location : loop.Body.Location).Count > 0;
                IsLiveBefore(loop.Body, isLiveEachRound, new Jumps(isLive, isLiveEachRound));
                return isLive || IsReadIn(loop);
            case ExpressionStatement { Value: IfExpr choice }:
                var branches = BlocksOf(choice).Select(branch => IsLiveBefore(branch, isLive, jumps)).ToList();
                return branches.Contains(true)
                    || (isLive && choice.Otherwise is null)
                    || choice.Branches.Any(branch => IsReadIn(branch.Condition));
            case KeywordStatement { Keyword: "break" }:
                return jumps.IsLiveAfterBreak;
            case KeywordStatement { Keyword: "continue" }:
                return jumps.IsLiveAfterContinue;
            case KeywordStatement { Keyword: "return" }:
                return IsReadIn(statement);
            default:
                if (!isLive && changes.Contains(statement))
                    unread.Add(statement);
                return isLive || IsReadIn(statement);
        }
    }

    private readonly record struct Jumps(bool IsLiveAfterBreak, bool IsLiveAfterContinue);
}
