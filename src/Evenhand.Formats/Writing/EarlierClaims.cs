namespace Evenhand.Formats.Writing;

/// <summary>
/// What was said of a division when it was found. A stopped search cannot be repeated, so the web page writes its files from a check of
/// the allocation on screen, and these are all that a check could not work out again.
/// </summary>
internal sealed record EarlierClaims(string? Cost, string? Proof, string? Rule = null, string? Seed = null, string? Draw = null);
