namespace Evenhand.Formats.Reading.Text;

/// <summary>What a heading says of the items that are listed or ticked under it.</summary>
internal enum Liking
{
    Unsaid,
    Most,
    Okay,
    Least,
    Never,
}
