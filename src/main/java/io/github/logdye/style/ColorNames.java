package io.github.logdye.style;

import io.github.logdye.internal.Words;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The CSS and xterm colour names, by their lower-case spelling. */
final class ColorNames {
    private static final String CSS_NAMES_AND_VALUES = """
            aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc
            bisque#ffe4c4 black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a
            burlywood#deb887 cadetblue#5f9ea0 chartreuse#7fff00 chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed
            cornsilk#fff8dc crimson#dc143c cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b
            darkgray#a9a9a9 darkgreen#006400 darkgrey#a9a9a9 darkkhaki#bdb76b darkmagenta#8b008b
            darkolivegreen#556b2f darkorange#ff8c00 darkorchid#9932cc darkred#8b0000 darksalmon#e9967a
            darkseagreen#8fbc8f darkslateblue#483d8b darkslategray#2f4f4f darkslategrey#2f4f4f darkturquoise#00ced1
            darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dimgrey#696969 dodgerblue#1e90ff
            firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff gainsboro#dcdcdc ghostwhite#f8f8ff
            gold#ffd700 goldenrod#daa520 gray#808080 green#008000 greenyellow#adff2f grey#808080 honeydew#f0fff0
            hotpink#ff69b4 indianred#cd5c5c indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa
            lavenderblush#fff0f5 lawngreen#7cfc00 lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080
            lightcyan#e0ffff lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3
            lightpink#ffb6c1 lightsalmon#ffa07a lightseagreen#20b2aa lightskyblue#87cefa lightslategray#778899
            lightslategrey#778899 lightsteelblue#b0c4de lightyellow#ffffe0 lime#00ff00 limegreen#32cd32 linen#faf0e6
            magenta#ff00ff maroon#800000 mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3
            mediumpurple#9370db mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a
            mediumturquoise#48d1cc mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1
            moccasin#ffe4b5 navajowhite#ffdead navy#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23
            orange#ffa500 orangered#ff4500 orchid#da70d6 palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee
            palevioletred#db7093 papayawhip#ffefd5 peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd
            powderblue#b0e0e6 purple#800080 rebeccapurple#663399 red#ff0000 rosybrown#bc8f8f royalblue#4169e1
            saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 seashell#fff5ee sienna#a0522d
            silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 slategrey#708090 snow#fffafa
            springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0
            violet#ee82ee wheat#f5deb3 white#ffffff whitesmoke#f5f5f5 yellow#ffff00 yellowgreen#9acd32
            """;

    private static final String XTERM_NAMES_BY_INDEX = """
            Black Maroon Green Olive Navy Purple Teal Silver Grey Red Lime Yellow Blue Fuchsia Aqua White Grey0
            NavyBlue DarkBlue Blue3 Blue3 Blue1 DarkGreen DeepSkyBlue4 DeepSkyBlue4 DeepSkyBlue4 DodgerBlue3
            DodgerBlue2 Green4 SpringGreen4 Turquoise4 DeepSkyBlue3 DeepSkyBlue3 DodgerBlue1 Green3 SpringGreen3
            DarkCyan LightSeaGreen DeepSkyBlue2 DeepSkyBlue1 Green3 SpringGreen3 SpringGreen2 Cyan3 DarkTurquoise
            Turquoise2 Green1 SpringGreen2 SpringGreen1 MediumSpringGreen Cyan2 Cyan1 DarkRed DeepPink4 Purple4
            Purple4 Purple3 BlueViolet Orange4 Grey37 MediumPurple4 SlateBlue3 SlateBlue3 RoyalBlue1 Chartreuse4
            DarkSeaGreen4 PaleTurquoise4 SteelBlue SteelBlue3 CornflowerBlue Chartreuse3 DarkSeaGreen4 CadetBlue
            CadetBlue SkyBlue3 SteelBlue1 Chartreuse3 PaleGreen3 SeaGreen3 Aquamarine3 MediumTurquoise SteelBlue1
            Chartreuse2 SeaGreen2 SeaGreen1 SeaGreen1 Aquamarine1 DarkSlateGray2 DarkRed DeepPink4 DarkMagenta
            DarkMagenta DarkViolet Purple Orange4 LightPink4 Plum4 MediumPurple3 MediumPurple3 SlateBlue1 Yellow4
            Wheat4 Grey53 LightSlateGrey MediumPurple LightSlateBlue Yellow4 DarkOliveGreen3 DarkSeaGreen
            LightSkyBlue3 LightSkyBlue3 SkyBlue2 Chartreuse2 DarkOliveGreen3 PaleGreen3 DarkSeaGreen3 DarkSlateGray3
            SkyBlue1 Chartreuse1 LightGreen LightGreen PaleGreen1 Aquamarine1 DarkSlateGray1 Red3 DeepPink4
            MediumVioletRed Magenta3 DarkViolet Purple DarkOrange3 IndianRed HotPink3 MediumOrchid3 MediumOrchid
            MediumPurple2 DarkGoldenrod LightSalmon3 RosyBrown Grey63 MediumPurple2 MediumPurple1 Gold3 DarkKhaki
            NavajoWhite3 Grey69 LightSteelBlue3 LightSteelBlue Yellow3 DarkOliveGreen3 DarkSeaGreen3 DarkSeaGreen2
            LightCyan3 LightSkyBlue1 GreenYellow DarkOliveGreen2 PaleGreen1 DarkSeaGreen2 DarkSeaGreen1
            PaleTurquoise1 Red3 DeepPink3 DeepPink3 Magenta3 Magenta3 Magenta2 DarkOrange3 IndianRed HotPink3
            HotPink2 Orchid MediumOrchid1 Orange3 LightSalmon3 LightPink3 Pink3 Plum3 Violet Gold3 LightGoldenrod3
            Tan MistyRose3 Thistle3 Plum2 Yellow3 Khaki3 LightGoldenrod2 LightYellow3 Grey84 LightSteelBlue1 Yellow2
            DarkOliveGreen1 DarkOliveGreen1 DarkSeaGreen1 Honeydew2 LightCyan1 Red1 DeepPink2 DeepPink1 DeepPink1
            Magenta2 Magenta1 OrangeRed1 IndianRed1 IndianRed1 HotPink HotPink MediumOrchid1 DarkOrange Salmon1
            LightCoral PaleVioletRed1 Orchid2 Orchid1 Orange1 SandyBrown LightSalmon1 LightPink1 Pink1 Plum1 Gold1
            LightGoldenrod2 LightGoldenrod2 NavajoWhite1 MistyRose1 Thistle1 Yellow1 LightGoldenrod1 Khaki1 Wheat1
            Cornsilk1 Grey100 Grey3 Grey7 Grey11 Grey15 Grey19 Grey23 Grey27 Grey30 Grey35 Grey39 Grey42 Grey46
            Grey50 Grey54 Grey58 Grey62 Grey66 Grey70 Grey74 Grey78 Grey82 Grey85 Grey89 Grey93
            """;

    static final Map<String, Color> CSS = new LinkedHashMap<>();
    static final Map<String, Color> XTERM = new LinkedHashMap<>();

    static {
        for (String entry : Words.split(CSS_NAMES_AND_VALUES)) {
            int hash = entry.indexOf('#');
            CSS.put(entry.substring(0, hash), Color.ofRgb(Integer.parseInt(entry.substring(hash + 1), 16)));
        }
        // A name that xterm uses more than once ends up with its highest index.
        int index = 0;
        for (String name : Words.split(XTERM_NAMES_BY_INDEX)) {
            XTERM.put(name.toLowerCase(Locale.ROOT), Color.indexed(index++));
        }
    }

    private ColorNames() {}
}
