using ChipScript.Formats;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>A script and the files that it uses.</summary>
internal sealed class Sources(SourceFile main, BinderOptions options, DiagnosticBag diagnostics)
{
    public List<SourceFile> Files { get; } = [];

    /// <summary>The file name of each <c>use</c>, with its full path.</summary>
    public List<(Location Name, string Path)> Uses { get; } = [];

    /// <summary>The files that have been used, also by earlier inputs.</summary>
    public HashSet<string> Paths { get; } = [.. (options.Earlier ?? Globals.None).UsedFiles];

    /// <summary>Every declaration and assignment, at any depth.</summary>
    public List<Statement> Changes { get; } = [];

    /// <summary>Whether a file could not be used, after which an unknown name is no news.</summary>
    public bool AreIncomplete { get; set; }

    /// <summary>The statements, with those of each file in place of its first <c>use</c>.</summary>
    public List<Statement> Read()
    {
        if (main.Path is not null)
            Paths.Add(main.Path);
        return Read(main, options.EarlierIf);
    }

    private List<Statement> Read(SourceFile source, EarlierIf earlierIf)
    {
        Files.Add(source);
        var parsed = ScriptParser.Parse(source, diagnostics, earlierIf);
        Changes.AddRange(parsed.Changes);
        var statements = new List<Statement>();
        foreach (var statement in parsed.Statements)
        {
            if (statement is not KeywordStatement { Keyword: "use", Operands: [var name] })
                statements.Add(statement);
            else if (Open(source, name) is { } used)
                statements.AddRange(Read(used, EarlierIf.None));
        }

        return statements;
    }

    private SourceFile? Open(SourceFile user, Expr name)
    {
        try
        {
            if (name is not LiteralExpr { Value: string relative })
                throw new ChipFiringException("`use` takes a plain file name in quotes, such as \"helpers.chip\"");
            string path = Path.GetFullPath(FileOutput.CheckPath(relative), user.Folder);
            Uses.Add((name.Location, path));
            string shown = user.Path is null
                ? relative
                : Path.Combine(Path.GetDirectoryName(user.Name) ?? "", relative);
            return Paths.Add(path) ? new SourceFile(shown, options.ReadFile(path), path) : null;
        }
        catch (ChipFiringException error)
        {
            AreIncomplete = true;
            if (name is not BrokenExpr)
                diagnostics.Error(name.Location, error.Message);
            return null;
        }
    }
}
