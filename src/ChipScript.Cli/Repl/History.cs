using System.Text;
using ChipScript.Formats;

namespace ChipScript.Cli.Repl;

/// <summary>
/// Past inputs, in a UTF-8 file with one a line; a backslash is doubled and a line break is written \n. The file only
/// grows, under a lock, so several REPLs can share it. Trouble with it never stops a REPL.
/// </summary>
internal sealed class History(string? path)
{
    private const int MostRecalled = 500;

    public List<string> Load() => Open(FileMode.Open, FileAccess.Read, file =>
    {
        using var reader = new StreamReader(file);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).TakeLast(MostRecalled)
            .Select(line => string.Join('\\', line.Split(@"\\").Select(part => part.Replace(@"\n", "\n")))).ToList();
    }) ?? [];

    public void Add(string input) => Open(FileMode.Append, FileAccess.Write, file =>
    {
        file.Write(Encoding.UTF8.GetBytes(input.Replace(@"\", @"\\").Replace("\n", @"\n") + "\n"));
        return file;
    });

    private T? Open<T>(FileMode mode, FileAccess access, Func<FileStream, T> use)
        where T : class
    {
        for (int attempt = 0; path is not null && attempt < 20; attempt++)
        {
            try
            {
                if (mode == FileMode.Append)
                    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                else if (!File.Exists(path))
                    return null;
                using var file = new FileStream(path, mode, access, FileShare.None);
                return use(file);
            }
            catch (Exception error) when (FileFormatException.IsFileProblem(error))
            {
                // Only a lock that another REPL holds is worth waiting for.
                if (error.GetType() != typeof(IOException) || !File.Exists(path))
                    return null;
                Thread.Sleep(5);
            }
        }

        return null;
    }
}
