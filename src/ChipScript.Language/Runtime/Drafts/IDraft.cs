namespace ChipScript.Language.Runtime;

/// <summary>Stands for a value that would be costly to make after each small change. It never changes either.</summary>
internal interface IDraft
{
    object Value { get; }
}
