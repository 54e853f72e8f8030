namespace ChipScript.Engine;

/// <summary>How the greedy algorithm ended.</summary>
/// <param name="Winnable">Whether it cleared all debt.</param>
/// <param name="Script">The borrowing moves that it made, as negative counts.</param>
/// <param name="Result">The divisor that they lead to.</param>
public sealed record GreedyResult(bool Winnable, FiringScript Script, Divisor Result);
