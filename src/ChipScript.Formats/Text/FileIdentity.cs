using System.Runtime.InteropServices;
using System.Text;

namespace ChipScript.Formats;

/// <summary>What a name or a descriptor really is. Two are equal if they are one file, under whatever names.</summary>
internal readonly record struct FileIdentity(bool IsRegular, long Device, long Inode)
{
    public const int StandardInput = 0;
    public const int StandardOutput = 1;

    // .NET has no API for a file's type or inode. Its own shim has one layout on every Unix, which stat has not.
    private const string Shim = "libSystem.Native";
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;

    /// <summary>Follows links. Null if there is no such file, and always on Windows.</summary>
    public static FileIdentity? Of(string path) =>
        !OperatingSystem.IsWindows() && Stat(Encoding.UTF8.GetBytes(path + '\0'), out var status) == 0
            ? From(status)
            : null;

    public static FileIdentity? Of(int descriptor) =>
        !OperatingSystem.IsWindows() && FStat(descriptor, out var status) == 0 ? From(status) : null;

    private static FileIdentity From(Status status) =>
        new((status.Mode & TypeMask) == RegularType, status.Device, status.Inode);

    [DllImport(Shim, EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, out Status status);

    [DllImport(Shim, EntryPoint = "SystemNative_FStat")]
    private static extern int FStat(nint descriptor, out Status status);

    /// <summary>The shim's FileStatus, with room for it to grow.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(4)]
        public readonly int Mode;

        [FieldOffset(88)]
        public readonly long Device;

        [FieldOffset(104)]
        public readonly long Inode;
    }
}
