using Microsoft.AspNetCore.WebUtilities;

namespace Evenhand.Web.Http;

/// <summary>Problem details (RFC 9457), with the place of a fault in the input where that is known.</summary>
internal sealed record Problem(int Status, string Detail)
{
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    public string? Cause { get; init; }

    public int? Row { get; init; }

    public int? Column { get; init; }

    public string? Agent { get; init; }

    public string? Item { get; init; }

    public IReadOnlyList<UnknownWord>? UnknownWords { get; init; }

    public sealed record UnknownWord(string Word, int Count);
}
