namespace Evenhand.Formats.Reading;

/// <summary>Loads a file or a stream whole, within the size limit.</summary>
internal static class InputBytes
{
    private const int FirstBuffer = 16 << 10;

    public static ArraySegment<byte> FromFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            // A spreadsheet program keeps its file open for writing.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return FromStream(file, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ when Directory.Exists(path) => "this is a folder, not a file",
                UnauthorizedAccessException => "you do not have permission to read this file",
                _ => $"the file cannot be read: {error.Message}",
            });
        }
    }

    public static ArraySegment<byte> FromStream(Stream input, string name)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(name);
        long expected = input.CanSeek ? input.Length - input.Position : 0;
        CheckLength(expected, name);
        byte[] buffer = new byte[FirstBuffer];
        int length = 0;
        try
        {
            for (int count = 1; count > 0; length += count)
            {
                CheckLength(length, name);
                if (length == buffer.Length)
                {
                    Array.Resize(ref buffer, (int)Math.Min(Math.Max(2L * length, expected + 1), InputLimits.FileBytes + 1));
                }

                count = input.Read(buffer, length, buffer.Length - length);
            }
        }
        catch (OutOfMemoryException)
        {
            RefusePastLimits(input, buffer, name);
            throw;
        }

        return new(buffer, 0, length);
    }

    /// <summary>Roughly how many cells text has, without splitting it.</summary>
    public static long CountCells(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + Math.Max(text.Count((byte)','), Math.Max(text.Count((byte)';'), text.Count((byte)'\t')));

    public static void CheckLength(long length, string name)
    {
        if (length > InputLimits.FileBytes)
        {
            throw new InputException(name, $"the file is larger than {InputLimits.FileBytes >> 20} MB, which is the limit");
        }
    }

    /// <summary>Measures what does not fit in memory, since more memory would not help an input that is past a limit.</summary>
    private static void RefusePastLimits(Stream input, byte[] buffer, string name)
    {
        (long length, long cells) = (0, 0);
        for (int count = buffer.Length; count > 0; count = input.Read(buffer))
        {
            CheckLength(length += count, name);
            cells += CountCells(buffer.AsSpan(0, count));
        }

        InputLimits.CheckTable(new(name, new()), cells);
    }
}
