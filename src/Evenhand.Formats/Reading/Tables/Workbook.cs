using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using Evenhand.Common;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;
using ExcelDataReader.Exceptions;

namespace Evenhand.Formats.Reading.Tables;

/// <summary>Reads the sheets of an xlsx, xls, ods, fods or XML workbook. A NumPy array counts as a workbook of one sheet.</summary>
internal static class Workbook
{
    public const string HasPassword = "the workbook has a password; save a copy without one";

    /// <summary>The sheet that --sheet names, or else the visible sheets that have cells, up to a count.</summary>
    public static List<Worksheet> Read(Source source, ReadOnlyMemory<byte> content, int most = int.MaxValue)
    {
        if (FileKind.IsNpy(content.Span))
        {
            // Only side tables and allocations are read from the first sheet alone, and both need names.
            return most == 1
                ? throw source.Error("a NumPy array has no names, so it can hold only the values; save this table as CSV")
                : [new("array", NpyMatrix.Read(source, content.Span))];
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ArraySegment<byte> bytes = MemoryMarshal.TryGetArray(content, out ArraySegment<byte> segment) ? segment : content.ToArray();
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        try
        {
            using ZipArchive? zip = FileKind.IsZip(bytes) ? new(Open(), ZipArchiveMode.Read) : null;
            using ISheetReader reader = zip is not null ? OpenPackage(source, zip, Open)
                : FileKind.IsFlatOds(bytes) ? new OdsWorkbook(source, Open)
                : FileKind.IsSpreadsheetMl(bytes) ? new XmlWorkbook(Open)
                : new ExcelWorkbook(Open(), package: null);
            return ReadSheets(source, reader, most);
        }
        catch (InvalidPasswordException)
        {
            throw source.Error(HasPassword);
        }
        catch (Exception error) when (error is not InputException && error.GetBaseException() is not OutOfMemoryException)
        {
            // The libraries meet damage with exceptions of every kind.
            throw source.Error("this is not a workbook, or it is damaged; open it and save it again as xlsx, ods or CSV");
        }
    }

    private static ISheetReader OpenPackage(Source source, ZipArchive zip, Func<Stream> open)
    {
        // An entry is never unpacked beyond the length that it declares.
        long limit = InputLimits.UnpackedBytes(source);
        if (zip.Entries.Sum(entry => (double)entry.Length) > limit)
        {
            throw source.Error($"the workbook unpacks to more than {English.Number(limit >> 20)} MB, which is the limit");
        }

        if (OdsWorkbook.FromPackage(source, zip) is { } ods)
        {
            return ods;
        }

        if (zip.Entries.Count > 0 && zip.Entries.All(entry => entry.Name.EndsWith(".npy", StringComparison.Ordinal)))
        {
            throw source.Error("this is an .npz archive of NumPy arrays; save the one matrix of values with numpy.save");
        }

        return zip.Entries.Any(entry => entry.Name.Contains("workbook", StringComparison.OrdinalIgnoreCase))
            ? new ExcelWorkbook(open(), new(zip))
            : throw source.Error("this is a zip archive, or a document such as .numbers; unpack it, or save it as xlsx, ods or CSV");
    }

    private static List<Worksheet> ReadSheets(Source source, ISheetReader reader, int most)
    {
        List<string> names = [.. reader.Tabs.Select(tab => tab.Name)];
        int? asked = source.Options.Sheet is { } wanted ? Find(source, names, wanted) : null;
        List<Worksheet> sheets = [];
        bool anyHidden = false;
        for (int index = 0; index < names.Count && sheets.Count < most; index++)
        {
            string name = names[index];
            if (asked is null && reader.Tabs[index].IsHidden)
            {
                anyHidden = true;
                source.Note($"Skipped the hidden sheet {Phrase.Quote(name)}.");
            }
            else if (index == (asked ?? index) && reader.Read(index, names.Count > 1 ? source.Sheet(name) : source) is { } table)
            {
                sheets.Add(new(name, table));
            }
        }

        if (asked is int only && names.Count > 1)
        {
            source.Note($"Read only the sheet {Phrase.Quote(names[only])}, and no constraints from the others.");
        }

        return sheets.Count > 0
            ? sheets
            : throw source.Error(anyHidden ? ReadFaults.OnlyHiddenSheets() : ReadMessage.Plain("the sheet is empty"));
    }

    private static int Find(Source source, List<string> names, string wanted) =>
        names.FindIndex(name => CellText.NameKey(name) == CellText.NameKey(wanted)) is >= 0 and int index ? index
        : NumberText.TryWhole(wanted, out long number) && number >= 1 && number <= names.Count ? (int)number - 1
        : throw source.Error($"there is no sheet {Phrase.Quote(wanted)}; the workbook has {Phrase.QuotedList(names)}");
}
