namespace ChipScript.Language.Interactive;

/// <summary>The present session, and those that <c>:undo</c> and <c>:keep</c> lead to.</summary>
internal sealed class Timeline(Session start)
{
    private const int MostUndos = 100;

    private readonly List<Session> earlier = [];

    public Session Present { get; private set; } = start;

    /// <summary>What is left of the last input that set a variable and did not finish.</summary>
    public Salvage? Salvage { get; set; }

    public void MoveTo(Session next)
    {
        earlier.Add(Present);
        if (earlier.Count > MostUndos)
            earlier.RemoveAt(0);
        Present = next;
    }

    /// <summary>Gives the input that was taken back.</summary>
    public string Undo()
    {
        if (earlier.Count == 0)
            throw new ChipFiringException("there is nothing to undo");
        string undone = Present.LastInput ?? ":reset";
        Present = earlier[^1];
        earlier.RemoveAt(earlier.Count - 1);
        return undone;
    }

    /// <summary>Gives the names of the variables that were taken over.</summary>
    public IReadOnlyList<string> Keep()
    {
        if (Salvage is not { } salvage)
            throw new ChipFiringException(
                "there is nothing to keep: no input has stopped or failed after setting a variable");
        if (!Present.HasStateOf(salvage.Before))
            throw new ChipFiringException(
                "later inputs have changed the session; take them back with :undo, and then :keep");
        MoveTo(salvage.After);
        Salvage = null;
        return salvage.Names;
    }
}
