using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Syntax;

// Nodes are classes, so that the binder can remember them by identity.
internal abstract class SyntaxNode
{
    public Location Location { get; set; }
}

internal readonly record struct Word(string Text, Location Location);

internal sealed record Argument(Word? Label, Expr Value);

internal sealed record Parameter(Word Name, TypeSyntax Type, Expr? Default)
{
    /// <summary>See <see cref="Omissions"/>.</summary>
    public bool LacksType => Type is NamedTypeSyntax { Name.Text: "" };
}

internal abstract record TypeSyntax;

internal sealed record NamedTypeSyntax(Word Name) : TypeSyntax;

internal sealed record ListTypeSyntax(TypeSyntax Element) : TypeSyntax;

internal sealed record DictionaryTypeSyntax(TypeSyntax Key, TypeSyntax Value) : TypeSyntax;

/// <summary>The type of a tuple, or with names that of a record.</summary>
internal sealed record TupleTypeSyntax(IReadOnlyList<TypeSyntax> Items, IReadOnlyList<string>? Names) : TypeSyntax;

/// <summary>
/// What a <c>let</c>, a <c>for</c> or a key declares: one name, or one pattern for each part of a value.
/// </summary>
internal abstract record Pattern(Location Location)
{
    public abstract IEnumerable<Word> Names { get; }
}

internal sealed record NamePattern(Word Name) : Pattern(Name.Location)
{
    public override IEnumerable<Word> Names => [Name];
}

/// <summary>In here, <c>_</c> declares nothing.</summary>
internal sealed record TuplePattern(IReadOnlyList<Pattern> Items, Location Location) : Pattern(Location)
{
    public override IEnumerable<Word> Names => Items.SelectMany(item => item.Names).Where(name => name.Text != "_");
}

/// <summary>The statements of a file, and those at any depth that declare or change a variable.</summary>
internal sealed record ParsedScript(IReadOnlyList<Statement> Statements, IReadOnlyList<Statement> Changes);

/// <summary>A <c>for</c> clause of a comprehension, or without a variable an <c>if</c> clause.</summary>
internal sealed record Clause(Pattern? Variable, Expr Value);

internal sealed record Block(IReadOnlyList<Statement> Statements, Location Location);
