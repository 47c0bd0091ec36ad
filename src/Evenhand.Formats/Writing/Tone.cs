namespace Evenhand.Formats.Writing;

/// <summary>How a piece of text is stressed. Each form has its own way to show it, and the words never depend on it.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Good,
    Caution,
    Bad,
}
