using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>
/// Tuples, subsets and permutations, counted before they are listed so that too many are refused at once.
/// </summary>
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

    public static Seq<Seq<T>> Permutations<T>(Seq<T> list)
    {
        double size = (list.KnownCount ?? list.Stored().Count) + 1.0;
        for (long factor = 2; factor <= list.Count; factor++)
            Seq.CheckLength(size *= factor);
        var items = list.Stored().Items.ToArray();
        var all = new ListBuilder<Seq<T>>();
        Arrange(0);
        return all.Build();

        // Swapping each later item to the front in turn leaves the rest in order.
        void Arrange(int place)
        {
            if (place == items.Length)
            {
                all.Add(new StoredSeq<T>([.. items]));
                return;
            }

            var before = items[place..];
            for (int next = place; next < items.Length; next++)
            {
                (items[place], items[next]) = (items[next], items[place]);
                Arrange(place + 1);
            }

            before.CopyTo(items, place);
        }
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
        if (count == 0)
            return all.Build();
        var indices = new int[length];
        int moved = -1;
        while (true)
        {
            for (int place = moved + 1; place < length; place++)
                indices[place] = after(place > 0 ? indices[place - 1] : -1);
            all.Add(new StoredSeq<T>(Array.ConvertAll(indices, index => items[index])));

            // The last place that can still go up does so.
            moved = length - 1;
            while (moved >= 0 && indices[moved] == last(moved))
                moved--;
            if (moved < 0)
                return all.Build();
            indices[moved]++;
        }
    }
}
