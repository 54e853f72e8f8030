using System.Collections.Immutable;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Binding;

/// <summary>
/// Finds types for parameters that have none, by checking the script with one candidate after another. So a hint fits
/// both the body and the calls.
/// </summary>
/// <param name="countErrors">Checks the script with some guesses. A parameter without one fits anywhere.</param>
/// <param name="length">The characters in the script.</param>
internal sealed class TypeGuesses(Func<ImmutableDictionary<string, ChipType>, int> countErrors, int length)
{
    private const int MostTrials = 300;
    private const int MostCharacters = 1_000_000;

    private static readonly ChipType[] Candidates =
    [
        .. ChipType.Simple,
        .. ChipType.Simple.Select(type => new ListType(type)),
        new ListType(new ListType(ChipType.Int)),
        new ListType(new TupleType([ChipType.Int, ChipType.Int])),
        new DictionaryType(ChipType.String, ChipType.Int),
    ];

    private ImmutableDictionary<string, ChipType> guesses = [];
    private int trialsLeft = Math.Min(MostTrials, MostCharacters / Math.Max(1, length));

    /// <summary>What a parameter is known by from one reading of the script to the next.</summary>
    public static string KeyOf(Location name) => name.ToString();

    /// <summary>The types for the parameters of one function.</summary>
    public List<(Location Name, ChipType Type)> Guess(List<Location> names)
    {
        // In `a ~ b`, nothing is asked of the one until the other has a type. So the earlier ones get a second turn.
        foreach (var name in names.Concat(names.SkipLast(1)))
            guesses = guesses.SetItem(KeyOf(name), Best(name));
        return names.ConvertAll(name => (name, guesses[KeyOf(name)]));
    }

    private ChipType Best(Location name)
    {
        var favourite = guesses.GetValueOrDefault(KeyOf(name)) ?? ParameterHints.Customary(name.Text);
        if (trialsLeft <= 0)
            return favourite ?? ChipType.Int;
        int unavoidable = Errors(ChipType.Error);

        // A hole takes the type that its first use asks for, unless that use is as a vertex or by an index.
        var hole = new Hole();
        bool isUsedBlindly = Errors(hole) > unavoidable;
        var asked = hole.Actual is Hole or { HasError: true }
            ? (isUsedBlindly ? ChipType.Vertex : null)
            : hole.Replace(part => part is Hole ? ChipType.Int : null);

        var (best, fewest) = (favourite ?? asked ?? ChipType.Int, int.MaxValue);
        foreach (var candidate in new[] { favourite, asked }.OfType<ChipType>().Concat(Candidates))
        {
            if (fewest <= unavoidable || trialsLeft <= 0)
                break;
            if (Errors(candidate) is var errors && errors < fewest)
                (best, fewest) = (candidate, errors);
        }

        return best;

        int Errors(ChipType type)
        {
            trialsLeft--;
            return countErrors(guesses.SetItem(KeyOf(name), type));
        }
    }
}
