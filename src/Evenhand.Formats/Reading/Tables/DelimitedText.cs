using System.Text;

namespace Evenhand.Formats.Reading.Tables;

/// <summary>
/// Splits CSV, TSV and pasted text into a <see cref="Table"/>, in place. The CSV libraries want rows of one length or
/// one kind of line end, cannot skip the space before a quote, and add to start-up.
/// </summary>
internal sealed class DelimitedText
{
    private const string NumpyMark = "# ";

    private readonly Source source;
    private readonly char[] text;
    private readonly char delimiter;
    private readonly int spaceRun;
    private readonly int[] cellStarts;
    private readonly List<int> rowStarts = [0];
    private int read;
    private int written;
    private int cells;

    private DelimitedText(Source source, char[] text)
    {
        this.source = source;
        this.text = text;
        char? declared = ReadSepLine();
        delimiter = Delimiters.FromFlag(source) ?? declared ?? Delimiters.Detect(text);
        spaceRun = delimiter == ' ' ? Delimiters.SpaceRun(text) : 0;
        read = spaceRun == 1 && StartsWithNumpyMark() ? NumpyMark.Length : read;
        ReadOnlySpan<char> all = text;
        long most = all.Count(delimiter) + all.Count('\n') + all.Count('\r') - all.Count("\r\n") + 1L;
        InputLimits.CheckTable(source, most);
        cellStarts = new int[most + 1];
    }

    public static Table Read(Source source, ReadOnlySpan<byte> utf8)
    {
        InputLimits.CheckTable(source, utf8.Length > InputLimits.TableCells(source) ? InputBytes.CountCells(utf8) : 0);
        char[] text = GC.AllocateUninitializedArray<char>(Encoding.UTF8.GetCharCount(utf8));
        Encoding.UTF8.GetChars(utf8, text);
        return new DelimitedText(source, text).Split();
    }

    /// <summary>Takes Excel's "sep=;" line, leaving an empty row so that rows keep their numbers.</summary>
    private char? ReadSepLine()
    {
        int end = text.AsSpan().IndexOfAny('\r', '\n');
        ReadOnlySpan<char> line = text.AsSpan(0, Math.Max(end, 0)).TrimStart('"');
        bool namesOne = line.Length >= 5 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line[4] != '"';
        if (!namesOne || line[5..].ContainsAnyExcept(line[4], '"', ' '))
        {
            return null;
        }

        read = end;
        return line[4];
    }

    /// <summary>
    /// Whether the first "#" is the mark that numpy puts before a header, and no heading: without it there is a heading for each
    /// number below.
    /// </summary>
    private bool StartsWithNumpyMark()
    {
        static int Words(ReadOnlySpan<char> line) => line.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

        SpanLineEnumerator lines = MemoryExtensions.EnumerateLines(text);
        if (!text.AsSpan().StartsWith(NumpyMark) || !lines.MoveNext())
        {
            return false;
        }

        int headings = Words(lines.Current[NumpyMark.Length..]);
        return lines.MoveNext() && lines.Current is [>= '0' and <= '9', ..] && Words(lines.Current) == headings;
    }

    private Table Split()
    {
        while (read < text.Length)
        {
            do
            {
                ReadCell();
                cellStarts[++cells] = written;
            }
            while (TakeDelimiter());

            rowStarts.Add(cells);
            ReadOnlySpan<char> rest = text.AsSpan(read);
            read += rest switch { ['\r', '\r', '\n', ..] => 3, ['\r', '\n', ..] => 2, _ => 1 };
        }

        return new(source, text, cellStarts, [.. rowStarts]) { Delimiter = delimiter };
    }

    private bool TakeDelimiter()
    {
        if (read == text.Length || text[read] != delimiter)
        {
            return false;
        }

        read = delimiter == ' ' ? SkipSpaces(read) : read + 1;
        return delimiter != ' ' || !EndsLine(read);
    }

    private void ReadCell()
    {
        int first = SkipSpaces(read);
        if (first < text.Length && text[first] == '"' && TryReadQuoted(first))
        {
            return;
        }

        read = delimiter == ' ' ? first : read;
        while (!EndsLine(read) && (text[read] != delimiter || IsSpaceInName(read)))
        {
            text[written++] = text[read++];
        }
    }

    /// <summary>False if the quotes are part of the text, as in <c>"Blue" vase</c>.</summary>
    private bool TryReadQuoted(int open)
    {
        int close = open + 1;
        while (close < text.Length && (text[close] != '"' || (close + 1 < text.Length && text[close + 1] == '"')))
        {
            close += text[close] == '"' ? 2 : 1;
        }

        int after = close < text.Length && delimiter != ' ' ? SkipSpaces(close + 1) : close + 1;
        if (close >= text.Length || !(EndsLine(after) || text[after] == delimiter))
        {
            var cell = new CellAddress(rowStarts.Count - 1, cells - rowStarts[^1]);
            return close < text.Length && !text.AsSpan(open, close - open).ContainsAny('\r', '\n', delimiter)
                ? false
                : throw source.Error("a quote opens here and is not closed at the end of a cell", cell.Place);
        }

        for (int place = open + 1; place < close; place++)
        {
            text[written++] = text[place];
            place += text[place] == '"' ? 1 : 0;
        }

        read = after;
        return true;
    }

    private bool IsSpaceInName(int place) => spaceRun > 1 && place + 1 < text.Length && text[place + 1] != ' ';

    private bool EndsLine(int place) => place >= text.Length || text[place] is '\n' or '\r';

    private int SkipSpaces(int place)
    {
        while (place < text.Length && text[place] == ' ')
        {
            place++;
        }

        return place;
    }
}
