using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Emit;

internal sealed partial class Emitter
{
    private string Expression(Bound bound) => bound switch
    {
        BoundLiteral { Value: BigInteger number } =>
            number.GetBitLength() < 64 && number > long.MinValue
                ? $"new BigInteger({number})"
                : $"Ops.Number(\"{number}\")",
        BoundLiteral { Value: bool truth } => truth ? "true" : "false",
        BoundLiteral literal => CSharpText.Literal((string)literal.Value),
        BoundSite site => Site(site.Location).ToString(),
        BoundData data => $"Ops.Data<{data.Type.CSharp}>({CSharpText.Literal(data.Json)})",
        BoundVariable { Variable.Slot: null } local => names.Of(local.Variable),
        BoundVariable global => $"{At(Cell(global.Variable), global.Site)}.Value",
        BoundOperator { Left: null } unary => unary.Operator + Operand(unary.Right),
        BoundOperator binary => $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
        BoundConditional choice =>
            $"{Operand(choice.Condition)} ? {Operand(choice.Then)} : {Operand(choice.Otherwise)}",
        BoundOperation call =>
            $"Ops.{call.Method}({Arguments([.. call.Arguments.Select(argument => (argument, "", ""))], call.Site)})",
        BoundBuiltinCall call => BuiltinCall(call),
        BoundCall call => Call(call),
        BoundField member => $"{Operand(member.Target)}.{member.Property}",
        BoundList list =>
            $"Ops.List<{list.Type.Parts[0].CSharp}>([{string.Join(", ", list.Items.Select(Expression))}])",
        BoundSum sum => $"new FormalSum {{ {string.Join(", ", sum.Terms.Select(Term))} }}",
        BoundComprehension comprehension => Comprehension(comprehension),
        BoundGraph graph => GraphBlock(graph),
        _ => throw new InvalidOperationException($"a script with errors cannot be emitted: {bound.GetType().Name}"),
    };

    private static string? SmallNumber(Bound bound) =>
        bound is BoundLiteral { Value: BigInteger number } && number.GetBitLength() < 31 ? number.ToString() : null;

    private string Operand(Bound bound) =>
        bound is BoundOperator or BoundConditional ? $"({Expression(bound)})" : Expression(bound);

    private string At(string operand, Location? site) => site is { } place ? $"{operand}.At({Site(place)})" : operand;

    /// <summary>
    /// Arguments, each with its label and its conversion. The last one, and each that is converted, notes the site.
    /// </summary>
    private string Arguments(List<(Bound Value, string Label, string Conversion)> arguments, Location? site) =>
        string.Join(", ", arguments.Select((argument, i) =>
    {
        var (value, label, conversion) = argument;
        bool noted = site is not null && i == arguments.Count - 1;
        if (conversion == "")
            return label + (noted ? At(Operand(value), site) : Expression(value));
        return label + (SmallNumber(value) is { } small
            ? At(small[0] == '-' ? $"({small})" : small, noted ? site : null)
            : $"Ops.{conversion}({At(Operand(value), site)})");
    }));

    /// <summary>The C# that stands for a variable or a function.</summary>
    private string Place(Symbol symbol) => symbol.Slot is null ? names.Of(symbol) : $"{Cell(symbol)}.Value";

    private string Call(BoundCall call) =>
        $"{Place(call.Function)}({string.Join(", ", [Site(call.Site).ToString(), .. call.Arguments.Select(Expression)])})";

    private string Term((Bound Coefficient, Bound Term) term) =>
        $"{{ {SmallNumber(term.Coefficient) ?? Expression(term.Coefficient)}, {Expression(term.Term)} }}";

    private string GraphBlock(BoundGraph graph)
    {
        int site = Site(graph.Site);
        return $"Ops.BuildGraph({site}, {Lambda($"GraphBlock {names.Of(graph.Builder)}", () => Statements(graph.Body))})";
    }

    private string BuiltinCall(BoundBuiltinCall call)
    {
        var method = call.Builtin.Method;
        var given = from parameter in call.Builtin.Parameters.Index()
                    let value = call.Arguments[parameter.Index]
                    where value is not null
                    select (value, parameter.Item.Default is null ? "" : $"{parameter.Item.Name}: ", parameter.Item.Conversion);
        string text = $"{method.DeclaringType!.Name}.{method.Name}({Arguments([.. given], call.Site)})";
        return method.ReturnType == typeof(long) || method.ReturnType == typeof(int) ? $"new BigInteger({text})" : text;
    }

    /// <summary>
    /// In parallel, the loops run on the calling thread, and what lies inside the last of them is one job.
    /// </summary>
    private string Comprehension(BoundComprehension comprehension)
    {
        string type = comprehension.Item.Type.CSharp, list = names.Fresh("list"), jobs = comprehension.IsParallel
            ? names.Fresh("jobs")
            : "";
        int jobStart = comprehension.IsParallel
            ? comprehension.Clauses.ToList().FindLastIndex(clause => clause.Variable is not null) + 1
            : -1;
        return comprehension.IsParallel
            ? $"Ops.CollectInParallel<{type}>({Lambda($"ParallelList<{type}> {jobs}", () => From(0))})"
            : $"Ops.Collect<{type}>({Lambda($"ListBuilder<{type}> {list}", () => From(0))})";

        void From(int index)
        {
            if (index == jobStart)
                Line($"{jobs}.Add({Lambda($"ListBuilder<{type}> {list}", () => Clause(index))});");
            else
                Clause(index);
        }

        void Clause(int index)
        {
            if (index == comprehension.Clauses.Count)
            {
                Line($"{list}.Add({At(Operand(comprehension.Item), comprehension.Site)});");
            }
            else if (comprehension.Clauses[index] is ({ } variable, var sequence))
            {
                Loop(variable, sequence, comprehension.Site, () => From(index + 1));
            }
            else
            {
                Line($"if ({Expression(comprehension.Clauses[index].Value)})");
                Block(() => From(index + 1));
            }
        }
    }
}
