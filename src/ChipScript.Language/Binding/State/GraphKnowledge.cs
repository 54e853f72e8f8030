using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// What is known of the graph that a value is or lives on: all of it, or that its vertices are numbers.
/// </summary>
internal sealed record GraphFacts(Graph? Graph)
{
    public static GraphFacts Numbered() => new((Graph?)null);

    public bool Lacks(string vertex) => Graph is null ? !Notation.IsNumeral(vertex) : Graph.Find(vertex) < 0;
}

/// <summary>
/// Which graph each variable is on, where that holds for the whole run, so that vertex names can be checked.
/// </summary>
internal sealed class GraphKnowledge
{
    private readonly Dictionary<Variable, GraphFacts> facts = [];

    // These go by name alone, so they may hold too many; that only postpones a check to run time.
    private readonly HashSet<string> changed = [];
    private readonly HashSet<string> moved = [];
    private readonly HashSet<string> redeclared = [];

    public IReadOnlyDictionary<Variable, GraphFacts> Facts => facts;

    /// <summary>Finds the names that may come to hold a value on another graph.</summary>
    public void Survey(IEnumerable<Statement> changes, Func<string, bool> isOwnFunction)
    {
        var declared = new HashSet<string>();
        foreach (var change in changes)
        {
            switch (change)
            {
                case Declaration { Name.Text: var name } when !declared.Add(name):
                    redeclared.Add(name);
                    break;
                case Unpacking unpacking:
                    redeclared.UnionWith(
                        unpacking.Pattern.Names.Select(name => name.Text).Where(name => !declared.Add(name)));
                    break;
                case Assignment { Target: NameExpr { Name: var name } } assignment
                    when IsOnGraphOf(name, assignment.Value, isOwnFunction):
                    changed.Add(name);
                    break;
                case Assignment { Target: IndexExpr { Target: NameExpr whole } }:
                    changed.Add(whole.Name);
                    break;
                case Assignment assignment:
                    changed.UnionWith(assignment.Variables.Select(variable => variable.Name));
                    moved.UnionWith(assignment.Variables.Select(variable => variable.Name));
                    break;
            }
        }
    }

    public GraphFacts? Of(Variable variable) => facts.GetValueOrDefault(variable);

    /// <summary>What a function may assume of a top-level variable, whenever it is called.</summary>
    public GraphFacts? AtAnyTime(Variable variable) => redeclared.Contains(variable.Name) ? null : Of(variable);

    /// <summary>A list can gain items on another graph by any change, but a divisor only by being replaced.</summary>
    public void Remember(Variable variable, GraphFacts? known)
    {
        if (known is null || (variable.Type is ListType ? changed : moved).Contains(variable.Name))
            facts.Remove(variable);
        else
            facts[variable] = known;
    }

    /// <summary>The name of a variable that holds this graph, for a hint.</summary>
    public string? NameOf(GraphFacts? graph) =>
        facts.FirstOrDefault(known => known.Key.Type is GraphType && AreSame(known.Value, graph)).Key?.Name;

    private static bool AreSame(GraphFacts known, GraphFacts? other) =>
        ReferenceEquals(known, other) || (known.Graph is { } whole && ReferenceEquals(whole, other?.Graph));

    /// <summary>Whether a value is made from a variable as `D + …`, `2*D` and `reduced(D, …)` are.</summary>
    private static bool IsOnGraphOf(string name, Expr value, Func<string, bool> isOwnFunction) => value switch
    {
        NameExpr variable => variable.Name == name,
        UnaryExpr { Operator: "-" } negated => IsOnGraphOf(name, negated.Operand, isOwnFunction),
        BinaryExpr { Operator: "*", Left: LiteralExpr } scaled => IsOnGraphOf(name, scaled.Right, isOwnFunction),
        BinaryExpr { Operator: "+" or "-" or "*" } sum => IsOnGraphOf(name, sum.Left, isOwnFunction),
        CallExpr { Function.Text: var move, Arguments: [(null, NameExpr first), ..] } =>
            move is "reduced" or "fired" or "borrowed" or "stabilized" or "recurrent"
            && first.Name == name
            && !isOwnFunction(move),
        _ => false,
    };
}
