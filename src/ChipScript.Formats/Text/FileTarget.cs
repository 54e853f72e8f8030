namespace ChipScript.Formats;

/// <summary>Where a name leads, once its links are followed as the system follows them.</summary>
/// <param name="Path">The full path, free of links.</param>
/// <param name="Descriptor">For a name such as /dev/stdout, the descriptor of this process that it stands for.</param>
internal readonly record struct FileTarget(string Path, int? Descriptor = null)
{
    private const int MostLinks = 40;

    /// <summary>Whether it is a device, a FIFO or a descriptor, which must be written to and not replaced.</summary>
    public bool IsStream =>
        Descriptor is not null
        || (OperatingSystem.IsWindows()
            ? Path.StartsWith(@"\\.\", StringComparison.Ordinal)
            : FileIdentity.Of(Path) is { IsRegular: false } && !Directory.Exists(Path));

    private FileIdentity? Identity => Descriptor is { } number ? FileIdentity.Of(number) : FileIdentity.Of(Path);

    public static FileTarget Of(string name)
    {
        try
        {
            string path = FileOutput.CheckPath(name);
            return OperatingSystem.IsWindows() ? OnWindows(path) : OnUnix(path);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(name, error);
        }
    }

    /// <summary>Whether writing to the output would change the input. The name <c>-</c> is the standard one.</summary>
    public static bool Overwrites(string output, string input)
    {
        var written = output == "-" ? new FileTarget("", FileIdentity.StandardOutput) : Of(output);
        var read = input == "-" ? new FileTarget("", FileIdentity.StandardInput) : Of(input);
        return OperatingSystem.IsWindows()
            ? read.Path != "" && read.Path.Equals(written.Path, StringComparison.OrdinalIgnoreCase)
            : read.Identity is { IsRegular: true } file && file == written.Identity;
    }

    private static FileTarget OnWindows(string path)
    {
        var file = new FileInfo(path);
        return new FileTarget((file.LinkTarget is null ? file : file.ResolveLinkTarget(true)!).FullName);
    }

    /// <summary>.NET would cancel ".." against the name before it, which is wrong if that name is a link.</summary>
    private static FileTarget OnUnix(string path)
    {
        string reached = path.StartsWith('/') ? "/" : Environment.CurrentDirectory;
        var steps = new Stack<string>(path.Split('/').Reverse());
        int links = 0;
        while (steps.TryPop(out string? step))
        {
            if (!Directory.Exists(reached))
                throw new DirectoryNotFoundException();
            string next = System.IO.Path.GetFullPath(System.IO.Path.Join(reached, step));
            if (steps.Count == 0 && ListsDescriptors(reached) && int.TryParse(step, out int descriptor))
                return new FileTarget(next, descriptor);
            if (new FileInfo(next).LinkTarget is not { } link)
            {
                reached = next;
                continue;
            }

            if (++links > MostLinks)
                throw new IOException("its links lead in a circle");
            if (link.StartsWith('/'))
                reached = "/";
            foreach (string part in link.Split('/').Reverse())
                steps.Push(part);
        }

        return new FileTarget(reached);
    }

    private static bool ListsDescriptors(string folder) =>
        folder == "/dev/fd"
        || (folder.StartsWith($"/proc/{Environment.ProcessId}/", StringComparison.Ordinal)
            && folder.EndsWith("/fd", StringComparison.Ordinal));
}
