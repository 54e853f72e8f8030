namespace ChipScript.Engine;

/// <summary>A question that has no answer, such as the rank of a divisor on a disconnected graph.</summary>
/// <param name="message">The cause, in words fit to show to a mathematician.</param>
public class ChipFiringException(string message) : Exception(message);
