namespace Evenhand.Formats.Reading.Tables;

/// <summary>Tells formats apart by their first bytes.</summary>
internal static class FileKind
{
    private const int XmlPrologBytes = 1024;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    public static bool IsNpy(ReadOnlySpan<byte> bytes) => bytes is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8);

    /// <summary>An OpenDocument file saved as one piece of XML, which only its root element tells from other XML.</summary>
    public static bool IsFlatOds(ReadOnlySpan<byte> bytes) => IsXmlWith(bytes, "<office:document"u8);

    public static bool IsSpreadsheetMl(ReadOnlySpan<byte> bytes) => IsXmlWith(bytes, "urn:schemas-microsoft-com:office:spreadsheet"u8);

    /// <summary>Whether the file is one for <see cref="Workbook"/>, which stores cells and not lines of text.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] || IsFlatOds(bytes) || IsSpreadsheetMl(bytes) || IsNpy(bytes);

    /// <summary>Every version of the web page's file starts with the key that names it.</summary>
    public static bool IsSavedTable(ReadOnlySpan<byte> bytes) =>
        SkipSpace(bytes.TrimStart("\uFEFF"u8)) is [(byte)'{', .. var rest] && SkipSpace(rest).StartsWith("\"evenhandDraft\""u8);

    /// <summary>An object, a list of lists or of objects, or a comment. A heading such as "[Piano]" is none of these.</summary>
    public static bool IsJson(ReadOnlySpan<byte> utf8) => SkipSpace(utf8) switch
    {
        [(byte)'{', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..] => true,
        [(byte)'[', .. var rest] => SkipSpace(rest) is [] or [(byte)'[' or (byte)'{' or (byte)']' or (byte)'/', ..],
        _ => false,
    };

    /// <summary>Some programs export a web page or XML under the name .xls.</summary>
    public static void RefuseMarkup(Source source, ReadOnlySpan<byte> utf8)
    {
        ReadOnlySpan<byte> start = SkipSpace(utf8);
        if (start.StartsWith("<?xml"u8) || start.StartsWith("<!"u8) || start.StartsWith("<html"u8) || start.StartsWith("<table"u8))
        {
            throw source.Error("this is a web page or XML, not a table; open it in a spreadsheet program and save it as CSV or xlsx");
        }
    }

    private static bool IsXmlWith(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> mark) =>
        bytes[..Math.Min(bytes.Length, XmlPrologBytes)] is var start
        && SkipSpace(start.TrimStart("\uFEFF"u8)) is [(byte)'<', ..] && start.IndexOf(mark) >= 0;

    private static ReadOnlySpan<byte> SkipSpace(ReadOnlySpan<byte> utf8) => utf8.TrimStart(" \t\r\n"u8);
}
