using System.Text;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Interactive;

/// <summary>A step of a session, which a saved session repeats.</summary>
internal abstract record SessionStep(string Typed)
{
    /// <summary>The step as part of a script in a folder.</summary>
    public abstract string ToScript(string folder);
}

internal sealed record TypedStep(SourceFile Source, IReadOnlyList<(Location Name, string Path)> Uses)
    : SessionStep(Source.Text)
{
    public override string ToScript(string folder)
    {
        // A `use` is relative to its file, so it must be aimed again.
        var script = new StringBuilder();
        int copied = 0;
        foreach (var (name, path) in Uses.Where(use => use.Name.File == Source))
        {
            string portable = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
            script.Append(Source.Text[copied..name.Start]).Append(Notation.Quote(portable));
            copied = name.End;
        }

        return script.Append(Source.Text[copied..].TrimEnd()).ToString();
    }
}

/// <summary>An input that did not finish cannot be run again, so what was kept of it is written out.</summary>
internal sealed record KeptStep(
    IReadOnlyList<(Variable Variable, object Held)> Variables,
    IReadOnlyList<Function> Functions)
    : SessionStep(":keep")
{
    public override string ToScript(string folder) => string.Join('\n', [
        "# Kept from an input that did not finish",
        .. Variables.Select(kept => Declaration(kept.Variable, Ops.Settle<object>(kept.Held))),
        .. Functions.Select(function => function.Extent.Text),
    ]);

    private static string Declaration(Variable variable, object value)
    {
        // A stream is not read for this, and a few values cannot be written. Their own statement is the next best.
        bool hasStatement = !variable.IsAssigned && variable.Order >= 0;
        if (hasStatement && value is ISeq { KnownCount: null })
            return variable.Extent.Text;
        try
        {
            string? type = variable.Type.HasHole ? null : variable.Type.Replace(RecordType.WithoutName).ToString();
            return SourceOutput.Declaration(variable.Name, type, value);
        }
        catch (ChipFiringException error)
        {
            return hasStatement ? variable.Extent.Text : throw new ChipFiringException(
                $"the session cannot be saved, since `{variable.Name}` was kept: {error.Message}");
        }
    }
}
