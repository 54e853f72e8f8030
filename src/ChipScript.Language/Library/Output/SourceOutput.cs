using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Writes a value as an expression that gives it back, whatever variables are around it.</summary>
internal sealed class SourceOutput() : ValuePrinter(Notation.Quote)
{
    public static string Of(object value) => new SourceOutput().Print(value);

    /// <summary>A statement that declares a variable with the value, and with its type if that is given.</summary>
    public static string Declaration(string name, string? type, object value) => value is FiringScript script
        ? $"script {name} on {Of(script.Graph)} = {Counts(script)}"
        : $"let {name}{(type is null ? "" : $": {type}")} = {Of(value)}";

    protected override string? Simple(object value) => value switch
    {
        BigInteger number => Number(number),
        Fraction exact => $"fraction({Number(exact.Numerator)}, {Number(exact.Denominator)})",
        RangeSeq range => range.ToString(),
        Seq<Vertex> vertices => $"{{{string.Join(", ", vertices.Select(vertex => Notation.Quote(vertex.Name)))}}}",
        Vertex vertex => $"{{{Notation.Quote(vertex.Name)}}}[0]",
        Graph graph => Block(graph),
        Divisor divisor => $"{Counts(divisor)} on {Block(divisor.Graph)}",
        Orientation some when some.Arrows.Any() => $"{Arrows(some)} on {Block(some.Graph)}",
        Orientation or FiringScript or DharRecord => throw new ScriptError(
            "a script inside another value, an orientation without arrows and the result of `dhar` have no source form",
            "save them as json"),
        _ => base.Simple(value),
    };

    /// <summary>A literal cannot be as long as an int can.</summary>
    private static string Number(BigInteger number)
    {
        string digits = LargeInts.Format(number);
        return digits.Length > Fraction.MostDigits ? $"int(\"{digits}\")" : digits;
    }

    private static string Name(Graph graph, int vertex) => Spelled(graph.NameOf(vertex));

    private static string Spelled(string name) => Notation.IsNumeral(name) ? name : Notation.Quote(name);

    private static string Arrows(Orientation orientation)
    {
        var graph = orientation.Graph;
        var arrows = orientation.Arrows.Select(arrow => $"{Name(graph, arrow.From)} -> {Name(graph, arrow.To)}");
        return $"{{{string.Join(", ", arrows)}}}";
    }

    private static string Counts(object value)
    {
        var graph = Values.GraphOf(value)!;
        var counts = Values.CountsOf(value).ToArray().Index().Where(count => count.Item != 0);
        return $"{{{string.Join(", ", counts.Select(count => $"{Name(graph, count.Index)}: {count.Item}"))}}}";
    }

    private static string Block(Graph graph) => Notation.Block(graph, Spelled);
}
