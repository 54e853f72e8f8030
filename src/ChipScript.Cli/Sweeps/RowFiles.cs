using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>A row as it stands in a file.</summary>
internal sealed record WrittenRow(long Index, string Answer, string Text);

/// <summary>Reads back what sweeps wrote.</summary>
internal static class RowFiles
{
    public static IEnumerable<WrittenRow> Read(string path)
    {
        using var input = TextInput.Open(path);
        foreach (var line in input.Lines())
        {
            yield return Row.Parse(line.Text) is var (index, answer) && answer != ""
                ? new WrittenRow(index, answer, line.Text)
                : throw line.Error("this is not a whole row of chip gonality; is the shard unfinished?");
        }
    }

    /// <summary>The rows of all the files, for each graph in turn.</summary>
    public static IEnumerable<List<WrittenRow>> ByGraph(string[] paths)
    {
        var readers = Array.ConvertAll(paths, path => Read(path).GetEnumerator());
        var next = new PriorityQueue<int, (long Index, int File)>();
        try
        {
            for (int file = 0; file < readers.Length; file++)
                Advance(file);
            while (next.TryPeek(out _, out var first))
            {
                List<WrittenRow> rows = [];
                while (next.TryPeek(out int file, out var head) && head.Index == first.Index)
                {
                    rows.Add(readers[next.Dequeue()].Current);
                    Advance(file);
                }

                yield return rows;
            }
        }
        finally
        {
            Array.ForEach(readers, reader => reader.Dispose());
        }

        void Advance(int file)
        {
            if (readers[file].MoveNext())
                next.Enqueue(file, (readers[file].Current.Index, file));
        }
    }
}
