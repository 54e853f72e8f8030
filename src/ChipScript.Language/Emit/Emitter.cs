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
    private readonly StringBuilder cells = new();
    private readonly HashSet<Symbol> declaredCells = [];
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
        return Preamble + emitter.cells + (emitter.code.Length > 0 ? emitter.code : ";\n");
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

    /// <summary>The cell of a symbol that has a slot, declared on first use.</summary>
    private string Cell(Symbol symbol)
    {
        string name = symbol is Function ? names.Of(symbol) + "Cell" : names.Of(symbol);
        if (declaredCells.Add(symbol))
        {
            string type = symbol is Function function ? DelegateType(function) : ((Variable)symbol).Type.CSharp;
            cells.Append($"Cell<{type}> {name} = new({symbol.Slot}, {CSharpText.Literal(symbol.Name)});\n");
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
        var parameters = function.Parameters.Select(p => $", {p.Variable.Type.CSharp} {names.Of(p.Variable)}");
        Line($"{function.Result!.CSharp} {names.Of(function)}(int CallSite{string.Concat(parameters)})");
        Block(() =>
        {
            Line($"Ops.Enter({CSharpText.Literal(function.Name)}, CallSite);");
            Statements(body);
            if (body is not [.., BoundReturn])
                Line(
                    function.Result == ChipType.Nothing
                        ? "Ops.Leave();"
                        : "throw new System.Diagnostics.UnreachableException();");
        });
    }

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
            case BoundAssignment(var variable, var value, var declares):
                string type = declares && variable.Slot is null ? $"{variable.Type.CSharp} " : "";
                Line($"{type}{Place(variable)} = {Expression(value)};");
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
                Loop(loop.Variable, loop.Subject, loop.Site, () => Statements(loop.Body));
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
                Line($"{Cell(function)}.Value = {names.Of(function)};");
                break;
        }
    }

    private void Loop(Variable? variable, Bound subject, Location site, Action body)
    {
        // C# does not let the variable of a foreach be assigned.
        string? item = variable is null ? null : variable.IsAssigned ? names.Fresh("item") : names.Of(variable);
        Line(
            item is null
                ? $"while ({Expression(subject)})"
                : $"foreach ({variable!.Type.CSharp} {item} in {Expression(subject)})");
        Block(() =>
        {
            Line($"Ops.Tick({Site(site)});");
            if (variable is { IsAssigned: true })
                Line($"var {names.Of(variable)} = {item};");
            body();
        });
    }
}
