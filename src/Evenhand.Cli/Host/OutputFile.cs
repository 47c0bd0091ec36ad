namespace Evenhand.Cli;

/// <summary>A file that is replaced whole or not at all, and is never one of the inputs.</summary>
internal sealed class OutputFile
{
    private const int MostLinks = 40;

    private readonly string target;

    // A device or a named pipe must be written in place: a rename would put a plain file in its stead.
    private readonly FileStream? device;

    private OutputFile(string name, string target, FileStream? device)
    {
        Name = name;
        this.target = target;
        this.device = device;
    }

    /// <summary>The path as it was typed.</summary>
    public string Name { get; }

    public bool IsDevice => device is not null;

    /// <summary>Makes sure that the file can be written, and leaves nothing behind.</summary>
    /// <exception cref="UsageException">It cannot, or it is one of the <paramref name="inputs"/>.</exception>
    public static OutputFile Prepare(string path, params string[] inputs)
    {
        try
        {
            string target = RealPath(path);
            if (Array.Exists(inputs, input => IsSameFile(input, target)))
            {
                throw new UsageException($"{path}: this file is an input, and is never written over; choose another name");
            }

            var file = new OutputFile(path, target, OpenIfDevice(path, target));
            if (!file.IsDevice)
            {
                File.Create(file.DraftPath(), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
            }

            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(error switch
            {
                ArgumentException => $"'{path}' is not the name of a file",
                _ when Directory.Exists(path) => $"{path}: this is a folder, not a file",
                DirectoryNotFoundException => $"{path}: there is no such folder to write in",
                FileNotFoundException => $"{path}: no file can be made there",
                UnauthorizedAccessException => $"{path}: you do not have permission to write this file",
                _ => $"{path}: the file cannot be written: {error.Message}",
            });
        }
    }

    /// <summary>Writes a draft beside the file, then renames it into place. It may be called again, as for a checkpoint.</summary>
    public void Write(Action<Stream> write)
    {
        if (device is not null)
        {
            write(device);
            device.Flush();
            return;
        }

        string draft = DraftPath();
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private string DraftPath() => Path.Join(Path.GetDirectoryName(target), $".evenhand-{Guid.NewGuid():N}.tmp");

    /// <summary>Opening what is there also finds a file that is read-only, or held by a spreadsheet program.</summary>
    private static FileStream? OpenIfDevice(string path, string target)
    {
        if (!Path.Exists(path))
        {
            return Path.EndsInDirectorySeparator(path) ? throw new DirectoryNotFoundException() : null;
        }

        var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!existing.CanSeek)
        {
            return existing;
        }

        if (IsUnderDev(Path.GetFullPath(path)) || IsUnderDev(target))
        {
            // /dev/stdout may stand for a file that the shell is appending to.
            existing.Seek(0, SeekOrigin.End);
            return existing;
        }

        existing.Dispose();
        return null;
    }

    private static bool IsUnderDev(string path) => path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    private static bool IsSameFile(string input, string target)
    {
        // Standard input may be redirected from the very file.
        string path = input == "-" && OperatingSystem.IsLinux() ? "/dev/stdin" : input;
        return File.Exists(path) && RealPath(path).Equals(target, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The full path, with every symbolic link in it followed.</summary>
    private static string RealPath(string path, int links = 0)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string folder = RealPath(parent, links);
        string entry = Path.Join(folder, Path.GetFileName(full));
        return new FileInfo(entry).LinkTarget is not { } link ? entry
            : links < MostLinks ? RealPath(Path.Combine(folder, link), links + 1)
            : throw new IOException("its symbolic links form a loop");
    }
}
