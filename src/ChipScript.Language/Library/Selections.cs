using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Tuples and subsets, counted before they are listed so that too many are refused at once.</summary>
internal static class Selections
{
    public static Seq<Seq<T>> Tuples<T>(StoredSeq<T> items, int length)
    {
        int n = items.Items.Length;
        return List(
            items,
            length,
            Math.Pow(n, Families.AtLeast(length, 0, "the length")),
            last: _ => n - 1,
            after: _ => 0);
    }

    public static Seq<Seq<T>> Subsets<T>(StoredSeq<T> items, int size)
    {
        int n = items.Items.Length;
        double count = Families.AtLeast(size, 0, "the size") > n
            ? 0
            : Enumerable.Range(0, Math.Min(size, n - size)).Aggregate(1.0, (c, i) => c * (n - i) / (i + 1));
        return List(items, size, count, last: place => n - size + place, after: previous => previous + 1);
    }

    /// <summary>
    /// Counts like an odometer: a place runs up to its last index, and starts again from what the place before it
    /// allows.
    /// </summary>
    private static StoredSeq<Seq<T>> List<T>(
        StoredSeq<T> items,
        int length,
        double count,
        Func<int, int> last,
        Func<int, int> after)
    {
        Seq.CheckLength(count * (length + 1.0));
        var all = new ListBuilder<Seq<T>>();
        var indices = new int[count > 0 ? length : 0];
        for (int moved = -1; count > 0; indices[moved]++)
        {
            for (int place = moved + 1; place < length; place++)
                indices[place] = after(place > 0 ? indices[place - 1] : -1);
            all.Add(new StoredSeq<T>(Array.ConvertAll(indices, index => items[index])));
            for (moved = length - 1; moved >= 0 && indices[moved] == last(moved);)
                moved--;
            if (moved < 0)
                break;
        }

        return all.Build();
    }
}
