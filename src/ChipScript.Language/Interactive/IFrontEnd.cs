using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Interactive;

/// <summary>
/// Where an <see cref="Interpreter"/> meets its user, such as a terminal or a cell of a notebook. The first four
/// members are all that a front end needs. Under <c>parallel</c>, several threads may call it at once.
/// </summary>
internal interface IFrontEnd
{
    TextWriter Output { get; }

    /// <summary>Shows errors and warnings about the code.</summary>
    void Report(params IReadOnlyList<Diagnostic> diagnostics);

    /// <summary>Says something about a failure that has no place in the code.</summary>
    void Complain(string message);

    /// <summary>Shows the picture or page of <c>show</c>, <c>plot</c>, <c>play</c> or <c>animate</c>.</summary>
    void Display(Exhibit exhibit);

    /// <summary>Shows the value of an expression that stands alone.</summary>
    /// <param name="target"><see cref="Output"/>, or under <c>parallel</c> a buffer that keeps the order.</param>
    /// <param name="value">The value.</param>
    void Show(TextWriter target, object value) => ValueDisplay.Show(target, value);

    /// <summary>Whether <see cref="Show"/> draws graphs and divisors.</summary>
    bool DrawsValues => false;

    /// <summary>Tells of a file that has been written, so that it can be offered to the user.</summary>
    void Saved(string path)
    {
    }

    ReplHelp Help => new("Tab completes.");

    /// <summary>Whether to leave out what remains of the text that was given, as after an error in a cell.</summary>
    bool SkipsRest => false;

    /// <summary>The name that messages should use for the next input.</summary>
    string NameInput() => "input";

    /// <summary>What runs the next input, and may stop it.</summary>
    ISupervisor Supervise() => new Unattended();
}
