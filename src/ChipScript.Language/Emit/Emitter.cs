using System.Text;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Emit;

/// <summary>
/// Writes a checked script as a C# script. Users' text reaches it only through <see cref="CSharpText"/>.
/// </summary>
internal sealed partial class Emitter
{
    private const int LongestQuote = 100;

    private const string Preamble = """
        using System;
        using System.Numerics;
        using ChipScript.Engine;
        using ChipScript.Language.Library;
        using ChipScript.Language.Runtime;

        // `.At(n)` notes the place in the script to blame if the operation around it fails.

        """;

    private readonly List<Location> sites;
    private readonly Dictionary<Location, int> siteNumbers = [];
    private readonly Identifiers names = new();
    private readonly StringBuilder slots = new();
    private readonly HashSet<Symbol> declaredSlots = [];
    private StringBuilder code = new();
    private int indent;

    private Emitter(List<Location> sites) => this.sites = sites;

    /// <summary>
    /// The C# of a program without errors. The places that it may blame are appended to <paramref name="sites"/>.
    /// </summary>
    public static string Emit(BoundProgram program, List<Location> sites)
    {
        var emitter = new Emitter(sites);
        emitter.Statements(program.Statements);
        foreach (var (function, body) in program.Functions.OrderBy(entry => entry.Function.Order))
            emitter.Function(function, body);

        // Roslyn makes no assembly of a script without statements.
        return Preamble + emitter.slots + (emitter.code.Length > 0 ? emitter.code : ";\n");
    }

    private int Site(Location location)
    {
        if (siteNumbers.TryAdd(location, sites.Count))
            sites.Add(location);
        return siteNumbers[location];
    }

    private void Line(string text) => code.Append(' ', 4 * indent).Append(text).Append('\n');

    private void Block(Action body)
    {
        Line("{");
        indent++;
        body();
        indent--;
        Line("}");
    }

    /// <summary>
    /// A lambda with a block body. Its parameter is typed, or Roslyn would bind nested lambdas over and over.
    /// </summary>
    private string Lambda(string parameter, Action body)
    {
        (var outer, code) = (code, new StringBuilder($"({parameter}) =>\n"));
        Block(body);
        (string text, code) = (code.ToString().TrimEnd(), outer);
        return text;
    }

    /// <summary>The C# variable for the slot of a symbol, declared on first use.</summary>
    private string SlotOf(Symbol symbol)
    {
        string name = symbol is Function ? names.Of(symbol) + "Slot" : names.Of(symbol);
        if (declaredSlots.Add(symbol))
        {
            string type = symbol is Function function ? DelegateType(function) : ((Variable)symbol).Type.CSharp;
            slots.Append($"Slot<{type}> {name} = new({symbol.Slot}, {CSharpText.Literal(symbol.Name)});\n");
        }

        return name;
    }

    private static string DelegateType(Function function)
    {
        string parameters = string.Concat(function.Parameters.Select(p => $", {p.Variable.Type.CSharp}"));
        return function.Result == ChipType.Nothing
            ? $"Action<int{parameters}>"
            : $"Func<int{parameters}, {function.Result!.CSharp}>";
    }

    private void Function(Function function, IReadOnlyList<BoundStatement> body)
    {
        Line("");
        Quote(function.Extent);
        var parameters = function.Parameters.ConvertAll(p => (p.Variable, Name: IncomingName(p.Variable)));
        string declared = string.Concat(parameters.Select(p => $", {p.Variable.Type.CSharp} {p.Name}"));
        Line($"{function.Result!.CSharp} {names.Of(function)}(int CallSite{declared})");
        Block(() =>
        {
            Line($"Ops.Enter({CSharpText.Literal(function.Name)}, CallSite);");
            parameters.ForEach(p => Receive(p.Variable, p.Name));
            Statements(body);
            if (body is [.., BoundReturn])
                return;
            Line(
                function.Result is NothingType
                    ? "Ops.Leave();"
                    : "throw new System.Diagnostics.UnreachableException();");
        });
    }

    /// <summary>
    /// A parameter or an item that is assigned arrives under another name: C# may forbid it, or need a draft.
    /// </summary>
    private string IncomingName(Variable variable) => variable.IsAssigned ? names.Fresh("given") : names.Of(variable);

    private void Receive(Variable variable, string incoming)
    {
        if (variable.IsAssigned)
            Line($"{Declared(variable)} = {incoming};");
    }

    private string Declared(Variable local) =>
        $"{(local.HoldsDrafts ? "object" : local.Type.CSharp)} {names.Of(local)}";

    private string Target(BoundAssignment assignment) => assignment.Variable switch
    {
        { Slot: null } local => assignment.Declares ? Declared(local) : names.Of(local),
        var global => $"{SlotOf(global)}.{(global.HoldsDrafts ? "Draft" : "Value")}",
    };

    private void Quote(Location source)
    {
        int line = source.File.PositionOf(source.Start).Line;
        string start = source.File.Text[source.Start..Math.Min(source.End, source.Start + LongestQuote)];
        Line($"// {line + 1}: {CSharpText.Comment(start.Split('\n')[0])}");
    }

    private void Statements(IEnumerable<BoundStatement> statements)
    {
        foreach (var statement in statements)
        {
            if (statement.Source is { } source)
                Quote(source);
            Statement(statement);
        }
    }

    private void Statement(BoundStatement statement)
    {
        switch (statement)
        {
            case BoundAssignment assignment:
                Line($"{Target(assignment)} = {Expression(assignment.Value)};");
                break;
            case BoundEvaluation(var value):
                Line($"{Expression(value)};");
                break;
            case BoundIf(var branches, var otherwise):
                foreach (var (i, (condition, body)) in branches.Index())
                {
                    Line($"{(i > 0 ? "else " : "")}if ({Expression(condition)})");
                    Block(() => Statements(body));
                }

                if (otherwise is not null)
                {
                    Line("else");
                    Block(() => Statements(otherwise));
                }

                break;
            case BoundLoop loop:
                Loop(loop.Item, Expression(loop.Subject), loop.Site, () => Statements(loop.Body));
                break;
            case BoundJump(var keyword):
                Line($"{keyword};");
                break;
            case BoundReturn(var value):
                Line(
                    value is null
                        ? "Ops.Leave(); return;"
                        : $"return Ops.Leave<{value.Type.CSharp}>({Expression(value)});");
                break;
            case BoundDefinition(var function):
                Line($"{SlotOf(function)}.Value = {names.Of(function)};");
                break;
        }
    }

    private void Loop(BoundItem? item, string subject, Location site, Action body)
    {
        string incoming = item is null ? "" : IncomingName(item.Variable);
        Line(item is null ? $"while ({subject})" : $"foreach ({item.Variable.Type.CSharp} {incoming} in {subject})");
        Block(() =>
        {
            Line($"Ops.Tick({Site(site)});");
            if (item is not null)
            {
                Receive(item.Variable, incoming);
                Statements(item.Unpacking);
            }

            body();
        });
    }
}
