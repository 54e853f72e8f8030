using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Syntax;

internal static class ScriptParser
{
    /// <summary>The statements of a script. Those with errors come back as <see cref="BrokenStatement"/>.</summary>
    public static ParsedScript Parse(SourceFile source, DiagnosticBag diagnostics, EarlierIf earlierIf)
    {
        var prepared = new TokenPreparer(source, diagnostics, earlierIf);
        Omissions.Fill(prepared.Tokens);
        var tokens = prepared.Tokens.ConvertAll<IToken>(token =>
            new CommonToken(token.Type, "") { StartIndex = token.Start, StopIndex = token.End - 1 });
        tokens.Add(new CommonToken(TokenConstants.EOF, ""));
        var stream = new CommonTokenStream(new ListTokenSource(tokens));
        stream.Fill();
        var parser = new ChipParser(stream) { ErrorHandler = new SyntaxErrors(source, prepared, diagnostics) };
        parser.RemoveErrorListeners();

        // Where the grammar offers a choice, the first one is meant, and that needs no context.
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            return new TreeBuilder(source, prepared, diagnostics).Script(parser.file());
        }
        catch (InsufficientExecutionStackException)
        {
            int place = Math.Max(0, parser.CurrentToken.StartIndex);
            diagnostics.Error(new Location(source, place, place), TreeBuilder.TooDeep);
            return new ParsedScript([], []);
        }
    }
}
