using ChipScript.Language.Editing;
using ChipScript.Language.Interactive;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace ChipScript.Cli.Repl;

/// <summary>Answers PrettyPrompt's questions about the text being typed.</summary>
internal sealed class PromptAssistant(InputCompletion completion) : PromptCallbacks
{
    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [(new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) => Task.FromResult(EndIfEmpty(text)))];

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text,
        CancellationToken cancellationToken)
    {
        int code = CodeStart(text);
        List<FormatSpan> spans = [];
        if (code > 0)
            spans.Add(new FormatSpan(0, EndOfFirstWord(text), AnsiColor.Yellow));
        foreach (var (token, kind) in Highlighting.Of(text[code..]))
            spans.Add(new FormatSpan(code + token.Start, token.End - token.Start, ColorOf(kind)));
        return Task.FromResult<IReadOnlyCollection<FormatSpan>>(spans);
    }

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text,
        int caret,
        CancellationToken cancellationToken) =>
        Task.FromResult(TextSpan.FromBounds(InputCompletion.Start(text, caret), caret));

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken) =>
        Task.FromResult(
            keyPress.ConsoleKeyInfo.KeyChar is var typed && (char.IsLetter(typed) || typed is '.' or ':' or '_')
            && (text.StartsWith(':') || InputCompletion.PathStart(text, caret) is null)
            && completion.At(text, caret).Any());

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text,
        int caret,
        TextSpan spanToBeReplaced,
        CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>([.. completion.At(text, caret).Select(ItemFor)]);

    protected override Task<(IReadOnlyList<OverloadItem>, int ArgumentIndex)> GetOverloadsAsync(
        string text,
        int caret,
        CancellationToken cancellationToken)
    {
        var (forms, argument) = completion.Code.CallAt(text, caret);
        IReadOnlyList<OverloadItem> items =
            [.. forms.Select(form => new OverloadItem(form.Text, form.Summary, "", []))];
        return Task.FromResult((items, argument));
    }

    /// <summary>Enter continues an unfinished input on a new line; Tab after a word offers its completions.</summary>
    protected override Task<KeyPress> TransformKeyPressAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken) =>
        Task.FromResult(keyPress.ConsoleKeyInfo switch
        {
            { Key: ConsoleKey.Enter, Modifiers: 0 or ConsoleModifiers.Control } when TypedText.NeedsMore(text) =>
                new KeyPress(new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false)),
            { Key: ConsoleKey.Tab, Modifiers: 0 } when CanComplete(text, caret) => Completing(text, caret),
            _ => keyPress,
        });

    private static KeyPressCallbackResult? EndIfEmpty(string text) => text == "" ? new("", null) : null;

    private static bool CanComplete(string text, int caret) =>
        caret > 0 && (!char.IsWhiteSpace(text[caret - 1]) || InputCompletion.PathStart(text, caret) is not null);

    private static CompletionItem ItemFor(Suggestion match) => new(
        match.Text,
        getExtendedDescription: _ =>
            Task.FromResult(new FormattedString($"{match.Detail}\n{match.Documentation}".Trim())));

    private static int EndOfFirstWord(string text) => text.IndexOf(' ') is >= 0 and var space ? space : text.Length;

    /// <summary>Of the commands, only <c>:time</c> and <c>:type</c> are followed by code.</summary>
    private static int CodeStart(string text) => text switch
    {
        [':', 't', ..] => EndOfFirstWord(text),
        [':', ..] => text.Length,
        _ => 0,
    };

    private static AnsiColor ColorOf(Highlight kind) => kind switch
    {
        Highlight.Keyword => AnsiColor.Magenta,
        Highlight.Function => AnsiColor.Cyan,
        Highlight.Number => AnsiColor.Yellow,
        Highlight.Text => AnsiColor.Green,
        Highlight.Comment => AnsiColor.BrightBlack,
        Highlight.Edge => AnsiColor.BrightBlue,
        _ => AnsiColor.Red,
    };

    /// <summary>
    /// With the list closed, a word with one completion is finished at once, and otherwise the list opens.
    /// </summary>
    private KeyPress Completing(string text, int caret) => completion.At(text, caret).Take(2).ToList() is [var only]
        ? new KeyPress(new ConsoleKeyInfo('\0', ConsoleKey.Insert, shift: true, alt: false, control: false),
            only.Text[(caret - InputCompletion.Start(text, caret))..])
        : new KeyPress(new ConsoleKeyInfo('\0', ConsoleKey.Spacebar, shift: false, alt: false, control: true));
}
