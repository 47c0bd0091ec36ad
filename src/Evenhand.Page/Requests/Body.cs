using System.Runtime.InteropServices;
using System.Text.Json;
using Evenhand.Formats;
using Evenhand.Formats.Reading;

namespace Evenhand.Page.Requests;

/// <summary>A request's body, and the instance or allocation in it.</summary>
internal sealed class Body(ReadOnlyMemory<byte> content, Limits limits)
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>Reads any file that the command line reads.</summary>
    public ReadResult AsFile(string name, ReadOptions options) =>
        InstanceReader.Read(content, name, options with { MaxValues = limits.Cells });

    /// <summary>Reads an instance, or <c>{"instance": …, "previous": …}</c>.</summary>
    public (ReadResult Read, PreviousDivision? Previous) AsInstance(ReadOptions options)
    {
        using JsonDocument document = Parse();
        if (document.RootElement is not { ValueKind: JsonValueKind.Object } root || !root.TryGetProperty("previous", out _))
        {
            return (ReadInstance(document.RootElement, options), null);
        }

        (ReadResult read, MemoryStream previous) = ReadPair(root, "previous", options);
        return (read, AllocationReader.ReadPrevious(previous, "previous", read));
    }

    /// <summary>Reads <c>{"instance": …, "allocation": …}</c>.</summary>
    public (Allocation Allocation, ReadResult Read) AsAllocation(ReadOptions options)
    {
        using JsonDocument document = Parse();
        (ReadResult read, MemoryStream allocation) = ReadPair(document.RootElement, "allocation", options);
        return (AllocationReader.Read(allocation, "allocation", read.Instance), read);
    }

    /// <summary>
    /// Reads <c>{"instance": …, "allocation": …}</c>, with the "previous" that the allocation was made from, if it had one.
    /// </summary>
    public (ReadResult Read, Allocation Allocation, RecordedSettings Settings, PreviousDivision? Previous) AsResult(ReadOptions options)
    {
        using JsonDocument document = Parse();
        JsonElement root = document.RootElement;
        MemoryStream? previous = root.ValueKind == JsonValueKind.Object && root.TryGetProperty("previous", out JsonElement earlier)
            ? new(JsonMarshal.GetRawUtf8Value(earlier).ToArray())
            : null;
        (ReadResult read, MemoryStream result) = ReadPair(root, "allocation", options, keys: previous is null ? 2 : 3);
        (Allocation allocation, RecordedSettings settings) =
            AllocationReader.ReadResult(result.ToArray(), "allocation", read.Instance, null);
        return (read, allocation, settings, previous is null ? null : AllocationReader.ReadPrevious(previous, "previous", read));
    }

    private (ReadResult Read, MemoryStream Other) ReadPair(JsonElement root, string otherKey, ReadOptions options, int keys = 2) =>
        root.ValueKind == JsonValueKind.Object && root.GetPropertyCount() == keys
            && root.TryGetProperty("instance", out JsonElement instance)
            && root.TryGetProperty(otherKey, out JsonElement other) && other.ValueKind == JsonValueKind.Object
            ? (ReadInstance(instance, options), new(JsonMarshal.GetRawUtf8Value(other).ToArray()))
            : throw Refusal.Bad($"The body must be an object that holds two objects, 'instance' and '{otherKey}'.");

    /// <summary>A program's instance is not shown whole, so only the stated values count toward the limit.</summary>
    private ReadResult ReadInstance(JsonElement json, ReadOptions options) =>
        InstanceReader.ReadJson(json, "instance", options with { MaxStatedValues = limits.Cells });

    private JsonDocument Parse()
    {
        try
        {
            ReadOnlySpan<byte> byteOrderMark = "\uFEFF"u8;
            return JsonDocument.Parse(content.Span.StartsWith(byteOrderMark) ? content[byteOrderMark.Length..] : content, Lenient);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Refusal.Bad($"The body is not valid JSON: {error.Message}");
        }
    }
}
