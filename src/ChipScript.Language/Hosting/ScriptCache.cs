using ChipScript.Formats;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Hosting;

/// <summary>
/// Compiled scripts on disk, so that a second run needs neither the checker nor Roslyn. An entry holds the whole text
/// of the script and of the files that it uses, and counts only if they and the build of the product are unchanged. Any
/// trouble here costs only time.
/// </summary>
internal sealed class ScriptCache(string folder, long mostBytes = 100 << 20)
{
    private const int MostEntries = 1000;

    private static string Build =>
        $"{typeof(ScriptCache).Module.ModuleVersionId} {typeof(Graph).Module.ModuleVersionId} {Environment.Version}";

    public (CompiledScript Script, IReadOnlyList<Diagnostic> Warnings)? Find(SourceFile source)
    {
        try
        {
            string path = PathOf(source);
            if (!File.Exists(path))
                return null;
            byte[] bytes = File.ReadAllBytes(path);
            if (bytes.Length < sizeof(ulong) || BitConverter.ToUInt64(bytes) != Fnv.Hash(bytes.AsSpan(sizeof(ulong))))
                return null;
            using var reader = new BinaryReader(new MemoryStream(bytes, sizeof(ulong), bytes.Length - sizeof(ulong)));
            return Read(reader, source);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error) || error is ChipFiringException)
        {
            return null;
        }
    }

    public void Store(BoundProgram program, CompiledScript script)
    {
        try
        {
            using var content = new MemoryStream();
            using (var writer = new BinaryWriter(content, System.Text.Encoding.UTF8, leaveOpen: true))
                Write(writer, program, script);
            if (content.Length > mostBytes / 4)
                return;
            Directory.CreateDirectory(folder);
            byte[] entry = [.. BitConverter.GetBytes(Fnv.Hash(content.ToArray())), .. content.ToArray()];
            FileOutput.WriteBytes(PathOf(program.Files[0]), stream => stream.Write(entry), durable: false);
            DropOldest();
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error) || error is ChipFiringException)
        {
            // The script will be compiled again next time.
        }
    }

    private static string KeyOf(SourceFile source) => $"{Build}\0{source.Name}\0{source.Folder}\0{source.Text}";

    private static void Write(BinaryWriter writer, BoundProgram program, CompiledScript script)
    {
        var files = program.Files.ToList();
        writer.Write(KeyOf(files[0]));
        WriteAll(files[1..], used => Array.ForEach([used.Name, used.Path!, used.Text], writer.Write));
        WriteAll(script.Sites, WriteLocation);
        WriteAll(program.Diagnostics, warning =>
        {
            WriteLocation(warning.Location);
            Array.ForEach([warning.Message, warning.Help ?? ""], writer.Write);
        });
        writer.Write(script.SlotCount);
        writer.Write(script.Image.Length);
        writer.Write(script.Image);

        void WriteLocation(Location location) =>
            Array.ForEach([files.IndexOf(location.File), location.Start, location.End], writer.Write);

        void WriteAll<T>(IReadOnlyList<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            foreach (var item in items)
                write(item);
        }
    }

    private static (CompiledScript, IReadOnlyList<Diagnostic>)? Read(BinaryReader reader, SourceFile source)
    {
        if (reader.ReadString() != KeyOf(source))
            return null;
        List<SourceFile> files = [source];
        for (int used = reader.ReadInt32(); used > 0; used--)
        {
            var (name, path, text) = (reader.ReadString(), reader.ReadString(), reader.ReadString());
            if (TextInput.ReadAllText(path) != text)
                return null;
            files.Add(new SourceFile(name, text, path));
        }

        var sites = ReadAll(ReadLocation);
        var warnings = ReadAll(ReadWarning);
        int slots = reader.ReadInt32();
        byte[] image = reader.ReadBytes(reader.ReadInt32());
        return (new CompiledScript(image, sites, slots), warnings);

        Location ReadLocation() => new(files[reader.ReadInt32()], reader.ReadInt32(), reader.ReadInt32());

        Diagnostic ReadWarning()
        {
            var place = ReadLocation();
            string message = reader.ReadString();
            string help = reader.ReadString();
            return new Diagnostic(place, message, help == "" ? null : help, IsWarning: true);
        }

        T[] ReadAll<T>(Func<T> read)
        {
            var items = new T[reader.ReadInt32()];
            for (int i = 0; i < items.Length; i++)
                items[i] = read();
            return items;
        }
    }

    private string PathOf(SourceFile source) =>
        Path.Join(folder, $"{Fnv.Hash(System.Text.Encoding.UTF8.GetBytes(KeyOf(source))):x16}.bin");

    private void DropOldest()
    {
        long total = 0;
        var newestFirst = new DirectoryInfo(folder).GetFiles().OrderByDescending(entry => entry.LastWriteTimeUtc);
        foreach (var (i, entry) in newestFirst.Index())
        {
            if ((total += entry.Length) > mostBytes || i >= MostEntries)
                entry.Delete();
        }
    }
}
