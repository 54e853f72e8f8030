using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Emit;

internal sealed partial class Emitter
{
    private string Expression(Bound bound) => bound switch
    {
        BoundLiteral literal => Literal(literal.Value),
        BoundSite site => Site(site.Location).ToString(),
        BoundData data => $"Ops.Data<{data.Type.CSharp}>({CSharpText.Literal(data.Json)})",
        BoundVariable read => Read(read),
        BoundDraft { Read: BoundVariable { Variable.Slot: null } local } => names.Of(local.Variable),
        BoundDraft { Read: BoundVariable global } => $"{At(SlotOf(global.Variable), global.Site)}.Draft",
        BoundDraft { Read: BoundPart part } => Drafts.MayBeInDraft(part) ? HeldPart(part) : Expression(part),
        BoundPartsDraft draft => draft.Holder.HoldsDraftParts ? PartsDraft(draft) : Expression(draft.Whole),
        BoundSettled { Type: ListType list } drafts =>
            $"Ops.SettleEach<{list.Element.CSharp}>({Expression(drafts.Draft)})",
        BoundSettled settled => $"Ops.Settle<{settled.Type.CSharp}>({Expression(settled.Draft)})",
        BoundConversion { Type: FractionType } number => $"new Fraction({Expression(number.Value)})",
        BoundConversion conversion => $"Ops.Convert<{conversion.Type.CSharp}>({Expression(conversion.Value)})",
        BoundOperator { Left: null } unary => unary.Operator + Operand(unary.Right),
        BoundOperator binary => $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
        BoundConditional choice =>
            $"{Operand(choice.Condition)} ? {Operand(choice.Then)} : {Operand(choice.Otherwise)}",
        BoundOperation call => Operation(call),
        BoundBuiltinCall call => BuiltinCall(call),
        BoundCall call => Call(call),
        BoundProduct product => ((ProductType)product.Type).Construct([.. product.Parts.Select(Operand)]),
        BoundPart part when Drafts.MayBeInDraft(part) => $"Ops.Settle<{part.Type.CSharp}>({HeldPart(part)})",
        BoundPart part => $"{Operand(part.Target)}.{((ProductType)part.Target.Type).MemberFor(part.Position)}",
        BoundList list => $"Ops.List<{list.Type.Parts[0].CSharp}>([{string.Join(", ", list.Items.Select(Operand))}])",
        BoundSum sum => $"new FormalSum {{ {string.Join(", ", sum.Terms.Select(Term))} }}",
        BoundComprehension comprehension => Comprehension(comprehension),
        BoundLambda key => Key(key),
        BoundGraph graph => GraphBlock(graph),
        _ => throw new InvalidOperationException($"a script with errors cannot be emitted: {bound.GetType().Name}"),
    };

    private static string Literal(object value) => value switch
    {
        BigInteger number when number.GetBitLength() < 64 && number > long.MinValue => $"new BigInteger({number})",
        BigInteger number => $"Ops.Number(\"{LargeInts.Format(number)}\")",
        Fraction exact => $"Fraction.Of({Literal(exact.Numerator)}, {Literal(exact.Denominator)})",
        bool truth => truth ? "true" : "false",
        _ => CSharpText.Literal((string)value),
    };

    private static string? SmallNumber(Bound bound) =>
        bound is BoundLiteral { Value: BigInteger number } && number.GetBitLength() < 31 ? number.ToString() : null;

    /// <summary>Arguments need this too, or C# would read <c>a &lt; b, c &gt; (d)</c> as a generic call.</summary>
    private string Operand(Bound bound) =>
        bound is BoundOperator or BoundConditional ? $"({Expression(bound)})" : Expression(bound);

    private string At(string operand, Location? site) => site is { } place ? $"{operand}.At({Site(place)})" : operand;

    private string Read(BoundVariable read) => read.Variable switch
    {
        { Slot: not null } global => $"{At(SlotOf(global), read.Site)}.Value",
        { HoldsDrafts: true } local => $"Ops.Settle<{local.Type.CSharp}>({names.Of(local)})",
        var local => names.Of(local),
    };

    private string HeldPart(BoundPart part)
    {
        var type = (ProductType)part.Target.Type;
        string whole = names.Fresh("whole");
        string read = $"({type.CSharp} {whole}) => {whole}.{type.MemberFor(part.Position)}";
        return $"Ops.HeldPart<{type.CSharp}>({Expression(Drafts.Peek(part.Target))}, {part.Position}, {read})";
    }

    private string PartsDraft(BoundPartsDraft draft)
    {
        var type = (ProductType)draft.Whole.Type;
        string parts = names.Fresh("parts");
        string made = type.Construct([.. type.Parts.Select((part, i) => $"Ops.Settle<{part.CSharp}>({parts}[{i}])")]);
        return $"Ops.OfParts([{string.Join(", ", draft.Parts.Select(Operand))}], (object[] {parts}) => {made})";
    }

    private string Call(BoundCall call)
    {
        string function = call.Function.Slot is null ? names.Of(call.Function) : $"{SlotOf(call.Function)}.Value";
        return $"{function}({string.Join(", ", [Site(call.Site).ToString(), .. call.Arguments.Select(Operand)])})";
    }

    private string Term((Bound Coefficient, Bound Term) term) =>
        $"{{ {SmallNumber(term.Coefficient) ?? Operand(term.Coefficient)}, {Expression(term.Term)} }}";

    private string GraphBlock(BoundGraph graph)
    {
        int site = Site(graph.Site);
        string fill = Lambda($"GraphBlock {names.Of(graph.Builder)}", () => Statements(graph.Body));
        return $"Ops.BuildGraph({site}, {fill})";
    }

    private string Key(BoundLambda key)
    {
        var variable = key.Parameter.Variable;
        string parameter = IncomingName(variable);
        string lambda = Lambda($"{variable.Type.CSharp} {parameter}", () =>
        {
            Line($"Ops.Tick({Site(key.Site)});");
            Receive(variable, parameter);
            Statements(key.Parameter.Unpacking);
            Line($"return {Expression(key.Body)};");
        });
        return $"new {key.Type.CSharp}({lambda})";
    }

    /// <summary>The last argument notes the site, so that inner operations are done by then.</summary>
    private string Operation(BoundOperation call)
    {
        int last = call.Arguments.Count - 1;
        var arguments = call.Arguments.Select((argument, i) => At(Operand(argument), i == last ? call.Site : null));
        return $"Ops.{call.Method}({string.Join(", ", arguments)})";
    }

    private string BuiltinCall(BoundBuiltinCall call)
    {
        var method = call.Builtin.Method;
        int last = call.Arguments.ToList().FindLastIndex(argument => argument is not null);
        var arguments = new List<string>();
        foreach (var (i, parameter) in call.Builtin.Parameters.Index())
        {
            string label = parameter.Default is null ? "" : $"@{parameter.Declaration.Name}: ";
            if (call.Arguments[i] is { } argument)
                arguments.Add(label + Narrowed(argument, parameter.Narrowing, call.Site, isLast: i == last));
        }

        if (call.Arguments is [{ Type: ListType { Element: RecordType row } }, ..]
            && call.Builtin.Columns is { } columns)
            arguments.Add($"{columns}: {CSharpText.Literal(string.Join(' ', row.Names))}");
        string types = method.IsGenericMethod
            ? $"<{string.Join(", ", call.TypeArguments.Select(type => type.CSharp))}>"
            : "";
        string text = $"{method.DeclaringType!.Name}.{method.Name}{types}({string.Join(", ", arguments)})";
        return method.ReturnType == typeof(long) || method.ReturnType == typeof(int) ? $"new BigInteger({text})" : text;
    }

    /// <summary>An argument of the library. One that may be too large for its parameter notes the site too.</summary>
    private string Narrowed(Bound argument, string? narrowing, Location site, bool isLast)
    {
        if (narrowing is null)
            return At(Operand(argument), isLast ? site : null);
        if (SmallNumber(argument) is { } small)
            return At(small[0] == '-' ? $"({small})" : small, isLast ? site : null);
        return $"Ops.{narrowing}({At(Operand(argument), site)})";
    }

    /// <summary>In parallel, the loops run on the calling thread, and what lies inside the last one is a job.</summary>
    private string Comprehension(BoundComprehension comprehension)
    {
        var (item, clauses, _, isParallel, site) = comprehension;
        string collector = names.Fresh("items");
        string jobs = names.Fresh("jobs");
        string collectorType = $"Collector<{item.Type.CSharp}>";
        int? jobStart = isParallel ? clauses.ToList().FindLastIndex(clause => clause.Item is not null) + 1 : null;
        string builder = comprehension.Type is DictionaryType map
            ? $"new MapBuilder<{map.Key.CSharp}, {map.Value.CSharp}>()"
            : $"new ListBuilder<{item.Type.CSharp}>({(comprehension.HasUniformItems ? "uniform: true" : "")})";
        string parameter = isParallel ? $"ParallelList<{item.Type.CSharp}> {jobs}" : $"{collectorType} {collector}";
        string method = isParallel ? nameof(Ops.CollectInParallel) : nameof(Ops.Collect);
        return $"Ops.{method}({builder}, {Lambda(parameter, () => From(0))}).Build()";

        void From(int index)
        {
            if (index == jobStart)
                Line($"{jobs}.Add({Lambda($"{collectorType} {collector}", () => Clause(index))});");
            else
                Clause(index);
        }

        void Clause(int index)
        {
            if (index == clauses.Count)
            {
                Line($"{collector}.Add({At(Operand(item), site)});");
            }
            else if (clauses[index] is ({ } each, var sequence))
            {
                string list = Expression(sequence);
                if (comprehension.IsRectangular)
                    list = $"{(isParallel ? $"{jobs}.Target" : collector)}.Measure({index}, {list})";
                Loop(each, list, site, () => From(index + 1));
            }
            else
            {
                Line($"if ({Expression(clauses[index].Value)})");
                Block(() => From(index + 1));
            }
        }
    }
}
