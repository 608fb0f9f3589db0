<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Recipes</name>
    <message>
        <source>128 × 64 monochrome, SBN0064G</source>
        <translation>128 × 64 单色，SBN0064G</translation>
    </message>
    <message>
        <source>The drawing is lost, so the viewing area is taken to be centred on the active area.</source>
        <translation>图纸缺失，故假定可视区与有效显示区同心。</translation>
    </message>
    <message>
        <source>The drawing is lost.</source>
        <translation>图纸缺失。</translation>
    </message>
    <message>
        <source>These sizes are usual for such a module; take the true ones from its drawing.</source>
        <translation>这些是同类模组的常见尺寸，实际尺寸请查图纸。</translation>
    </message>
    <message>
        <source>Only typical response times are given.</source>
        <translation>只给出了响应时间的典型值。</translation>
    </message>
    <message>
        <source>The wait is over twice the longer one.</source>
        <translation>等待时间取较长者的两倍以上。</translation>
    </message>
    <message>
        <source>No busy time is given.</source>
        <translation>未给出忙时间。</translation>
    </message>
    <message>
        <source>15 µs is allowed after each byte.</source>
        <translation>每字节后留 15 µs。</translation>
    </message>
    <message>
        <source>No sequence is given.</source>
        <translation>未给出时序。</translation>
    </message>
    <message>
        <source>Reset is held until VDD and VEE are steady.</source>
        <translation>复位保持到 VDD 和 VEE 稳定为止。</translation>
    </message>
    <message>
        <source>The display goes off before VDD does.</source>
        <translation>先关显示，再关 VDD。</translation>
    </message>
    <message>
        <source>Shorts</source>
        <translation>短路</translation>
    </message>
    <message>
        <source>No item names a shorted supply.</source>
        <translation>没有条目提及电源短路。</translation>
    </message>
    <message>
        <source>The module does not work, so it is major.</source>
        <translation>模组无法工作，故按严重缺陷。</translation>
    </message>
    <message>
        <source>Power to reset</source>
        <translation>上电至复位</translation>
    </message>
    <message>
        <source>No time is given, so it is only recorded.</source>
        <translation>未给出时间，故只作记录。</translation>
    </message>
    <message>
        <source>Backlight lights</source>
        <translation>背光点亮</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>RAM and data pins</source>
        <translation>RAM 与数据引脚</translation>
    </message>
    <message>
        <source>Supply current</source>
        <translation>工作电流</translation>
    </message>
    <message>
        <source>No pattern is given.</source>
        <translation>未给出测试画面。</translation>
    </message>
    <message>
        <source>Stripes are the heaviest load.</source>
        <translation>条纹画面的负载最重。</translation>
    </message>
    <message>
        <source>No value is given.</source>
        <translation>未给出数值。</translation>
    </message>
    <message>
        <source>Above -2.6 V, the least Vop cannot be reached.</source>
        <translation>高于 -2.6 V 时达不到最低 Vop。</translation>
    </message>
    <message>
        <source>Backlight current</source>
        <translation>背光电流</translation>
    </message>
    <message>
        <source>The backlight&apos;s current is classed as the supply&apos;s is.</source>
        <translation>背光电流的缺陷等级与工作电流相同。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Evenness</source>
        <translation>均匀度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation>下降时间</translation>
    </message>
    <message>
        <source>Output high level</source>
        <translation>输出高电平</translation>
    </message>
    <message>
        <source>The vendor gives no class.</source>
        <translation>供应商未给出缺陷等级。</translation>
    </message>
    <message>
        <source>The lowest of DB0 to DB7 while a 1 is read</source>
        <translation>读出 1 时 DB0 至 DB7 中的最低值</translation>
    </message>
    <message>
        <source>Output low level</source>
        <translation>输出低电平</translation>
    </message>
    <message>
        <source>The highest of DB0 to DB7 while a 0 is read</source>
        <translation>读出 0 时 DB0 至 DB7 中的最高值</translation>
    </message>
    <message>
        <source>LED reverse current</source>
        <translation>LED 反向电流</translation>
    </message>
    <message>
        <source>With 0.8 V across the backlight in reverse</source>
        <translation>背光两端加 0.8 V 反向电压</translation>
    </message>
    <message>
        <source>Luminance of the bare backlight</source>
        <translation>裸背光亮度</translation>
    </message>
    <message>
        <source>Without the glass, at 80 mA.</source>
        <translation>不带玻璃，电流 80 mA。</translation>
    </message>
    <message>
        <source>It may lie 40% to either side of the typical value</source>
        <translation>允许偏离典型值 ±40%</translation>
    </message>
    <message>
        <source>Chromaticity x of the bare backlight</source>
        <translation>裸背光色坐标 x</translation>
    </message>
    <message>
        <source>CIE x without the glass, at 80 mA</source>
        <translation>不带玻璃、电流 80 mA 时的 CIE x</translation>
    </message>
    <message>
        <source>Chromaticity y of the bare backlight</source>
        <translation>裸背光色坐标 y</translation>
    </message>
    <message>
        <source>CIE y without the glass, at 80 mA</source>
        <translation>不带玻璃、电流 80 mA 时的 CIE y</translation>
    </message>
    <message>
        <source>Viewing angle, left</source>
        <translation>左视角</translation>
    </message>
    <message>
        <source>Viewing angle, right</source>
        <translation>右视角</translation>
    </message>
    <message>
        <source>Viewing angle, top</source>
        <translation>上视角</translation>
    </message>
    <message>
        <source>Viewing angle, bottom</source>
        <translation>下视角</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>外形</translation>
    </message>
    <message>
        <source>Viewing direction</source>
        <translation>视角方向</translation>
    </message>
    <message>
        <source>The picture is best seen from 6 o&apos;clock.</source>
        <translation>最佳视角方向为 6 点钟。</translation>
    </message>
    <message>
        <source>128 × 32 monochrome, ST7567A</source>
        <translation>128 × 32 单色，ST7567A</translation>
    </message>
    <message>
        <source>Yeebo BTG-12832BI-FBWB-G-G-B3, document version 03</source>
        <translation>Yeebo BTG-12832BI-FBWB-G-G-B3，文件版本 03</translation>
    </message>
    <message>
        <source>None is given, so it is the highest working current.</source>
        <translation>未给出，故取最大工作电流。</translation>
    </message>
    <message>
        <source>No start-up listing is given.</source>
        <translation>未给出初始化代码。</translation>
    </message>
    <message>
        <source>The regulator is set for the typical V_LCD, and the mounting is a guess.</source>
        <translation>调压器按 V_LCD 典型值设定，安装方式为推测。</translation>
    </message>
    <message>
        <source>Section 7 rates V_LCD below its own working range, so the top of that range stands in.</source>
        <translation>第 7 节的 V_LCD 额定值低于其工作范围，故以工作范围上限代替。</translation>
    </message>
    <message>
        <source>The period for reading is not given.</source>
        <translation>未给出读周期。</translation>
    </message>
    <message>
        <source>Only the serial bus&apos;s timing is given.</source>
        <translation>只给出了串行总线的时序。</translation>
    </message>
    <message>
        <source>This is the slower ST7565R&apos;s.</source>
        <translation>此处采用较慢的 ST7565R 的时序。</translation>
    </message>
    <message>
        <source>The pin table names this bus, but neither its straps nor its timing.</source>
        <translation>引脚表列有此总线，但未给出跳线和时序。</translation>
    </message>
    <message>
        <source>The timing is the 4-line bus&apos;s.</source>
        <translation>时序取自 4 线总线。</translation>
    </message>
    <message>
        <source>The pin table names this bus, but neither its straps, its address nor its timing.</source>
        <translation>引脚表列有此总线，但未给出跳线、地址和时序。</translation>
    </message>
    <message>
        <source>The item has lost its AQL.</source>
        <translation>该条目的 AQL 缺失。</translation>
    </message>
    <message>
        <source>A module without light does not work, so it is major.</source>
        <translation>背光不亮的模组无法工作，故按严重缺陷。</translation>
    </message>
    <message>
        <source>Of the two ranges, this is the one that holds 2/6 of V_LCD.</source>
        <translation>两个范围中，此范围包含 V_LCD 的 2/6。</translation>
    </message>
    <message>
        <source>Its top is VDD less 0.2 V.</source>
        <translation>其上限为 VDD 减 0.2 V。</translation>
    </message>
    <message>
        <source>V_LCD, from VG</source>
        <translation>V_LCD（由 VG 推算）</translation>
    </message>
    <message>
        <source>V_LCD reaches no pin.</source>
        <translation>V_LCD 未引出到引脚。</translation>
    </message>
    <message>
        <source>At 1/6 bias it is three times VG, which is recorded without a verdict.</source>
        <translation>1/6 偏压比下它是 VG 的三倍，只记录，不判定。</translation>
    </message>
    <message>
        <source>Backlight voltage</source>
        <translation>背光电压</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>A quick screen, with the camera and without warm-up.</source>
        <translation>用相机快速筛查，不预热。</translation>
    </message>
    <message>
        <source>Uniformity</source>
        <translation>均匀性</translation>
    </message>
    <message>
        <source>The vendor gives neither a formula nor a class.</source>
        <translation>供应商未给出公式和缺陷等级。</translation>
    </message>
    <message>
        <source>A figure outside its table is taken as a failure of function.</source>
        <translation>数值超出表中范围即视为功能不良。</translation>
    </message>
    <message>
        <source>Power save to power-off</source>
        <translation>省电模式至断电</translation>
    </message>
    <message>
        <source>Fall of VDD</source>
        <translation>VDD 下降时间</translation>
    </message>
    <message>
        <source>The levels are not given.</source>
        <translation>未给出电平。</translation>
    </message>
    <message>
        <source>The fall is timed from 90% to 10%.</source>
        <translation>下降时间按 90% 至 10% 计。</translation>
    </message>
    <message>
        <source>Input leakage</source>
        <translation>输入漏电流</translation>
    </message>
    <message>
        <source>The worst input, at VDD and at VSS</source>
        <translation>分别接 VDD 和 VSS，取最差的输入脚</translation>
    </message>
    <message>
        <source>With VDD at 3.3 V, the lowest of D0 to D7 while it gives 1 mA</source>
        <translation>VDD 为 3.3 V、拉电流 1 mA 时，D0 至 D7 中的最低值</translation>
    </message>
    <message>
        <source>With VDD at 3.3 V, the highest of D0 to D7 while it takes 1 mA</source>
        <translation>VDD 为 3.3 V、灌电流 1 mA 时，D0 至 D7 中的最高值</translation>
    </message>
    <message>
        <source>Luminance by meter</source>
        <translation>亮度（亮度计）</translation>
    </message>
    <message>
        <source>With a luminance meter, at the centre, at 25 °C and 45 mA</source>
        <translation>在 25 °C、45 mA 下用亮度计测中心</translation>
    </message>
    <message>
        <source>Chromaticity x</source>
        <translation>色坐标 x</translation>
    </message>
    <message>
        <source>CIE x at the centre, with a colorimeter</source>
        <translation>用色度计测中心的 CIE x</translation>
    </message>
    <message>
        <source>Chromaticity y</source>
        <translation>色坐标 y</translation>
    </message>
    <message>
        <source>CIE y at the centre, with a colorimeter</source>
        <translation>用色度计测中心的 CIE y</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>包装</translation>
    </message>
    <message>
        <source>There are 24 units to a tray and 26 trays to a carton, with an empty tray on top, desiccant, a sealed bag and two labels.</source>
        <translation>每盘 24 件，每箱 26 盘，顶部加一个空盘，并有干燥剂、密封袋和两张标签。</translation>
    </message>
    <message>
        <source>128 × 32 monochrome, ST7565R</source>
        <translation>128 × 32 单色，ST7565R</translation>
    </message>
    <message>
        <source>Powertip PE12832LRF-002HL1Q, edition 002</source>
        <translation>Powertip PE12832LRF-002HL1Q，第 002 版</translation>
    </message>
    <message>
        <source>The regulator is set for the typical Vop, and the mounting is a guess.</source>
        <translation>调压器按 Vop 典型值设定，安装方式为推测。</translation>
    </message>
    <message>
        <source>Reset is held until VDD is steady.</source>
        <translation>复位保持到 VDD 稳定为止。</translation>
    </message>
    <message>
        <source>Power save drains the LCD supply before VDD goes.</source>
        <translation>关 VDD 前先用省电模式泄放 LCD 电源。</translation>
    </message>
    <message>
        <source>A wrong LCD voltage is taken as a failure of function.</source>
        <translation>LCD 电压不符即视为功能不良。</translation>
    </message>
    <message>
        <source>A voltage outside the table is taken as a backlight that does not work normally.</source>
        <translation>电压超出表中范围即视为背光工作不正常。</translation>
    </message>
    <message>
        <source>With VDD at 3.0 V, the lowest of D0 to D7 while a 1 is read</source>
        <translation>VDD 为 3.0 V、读出 1 时，D0 至 D7 中的最低值</translation>
    </message>
    <message>
        <source>With VDD at 3.0 V, the highest of D0 to D7 while a 0 is read</source>
        <translation>VDD 为 3.0 V、读出 0 时，D0 至 D7 中的最高值</translation>
    </message>
    <message>
        <source>With 3 V across the backlight in reverse</source>
        <translation>背光两端加 3 V 反向电压</translation>
    </message>
    <message>
        <source>Luminance after warm-up</source>
        <translation>预热后亮度</translation>
    </message>
    <message>
        <source>With a luminance meter at 500 mm, below 10 lux, after 10 minutes at 10 mA</source>
        <translation>以 10 mA 点亮 10 分钟后，在照度低于 10 lx 的环境中用亮度计于 500 mm 处测量</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>色调</translation>
    </message>
    <message>
        <source>The dominant wavelength through the glass, after 10 minutes at 10 mA</source>
        <translation>以 10 mA 点亮 10 分钟后，透过玻璃测得的主波长</translation>
    </message>
    <message>
        <source>The table puts 40° under its maximum, where a wider view is no defect, so the angle is only recorded.</source>
        <translation>表中把 40° 列为最大值，而视角更宽并非缺陷，故该角度只作记录。</translation>
    </message>
    <message>
        <source>There are 36 units to a tray, 8 trays to a box and 6 boxes to a carton, with each tray turned against the last.</source>
        <translation>每盘 36 件，每盒 8 盘，每箱 6 盒，相邻托盘反向叠放。</translation>
    </message>
    <message>
        <source>The delivery has its RoHS declaration.</source>
        <translation>该批来料附有 RoHS 声明。</translation>
    </message>
    <message>
        <source>Tecenstar PV03501TYD54C, which bears no edition</source>
        <translation>Tecenstar PV03501TYD54C，未注明版本</translation>
    </message>
    <message>
        <source>No viewing area is given, so it is the active area.</source>
        <translation>未给出可视区，故取有效显示区。</translation>
    </message>
    <message>
        <source>One cell of the table has 40 mA, which is above the maximum.</source>
        <translation>表中有一格为 40 mA，高于最大值。</translation>
    </message>
    <message>
        <source>The typical 20 mA is used.</source>
        <translation>此处采用典型值 20 mA。</translation>
    </message>
    <message>
        <source>These are the usual scan direction and line inversion.</source>
        <translation>此处采用常用的扫描方向和行反转。</translation>
    </message>
    <message>
        <source>The serial bus&apos;s timing is not given.</source>
        <translation>未给出串行总线的时序。</translation>
    </message>
    <message>
        <source>It runs at 1 MHz.</source>
        <translation>按 1 MHz 运行。</translation>
    </message>
    <message>
        <source>Only the reset pulse is given.</source>
        <translation>只给出了复位脉冲。</translation>
    </message>
    <message>
        <source>The light and the picture go before VDD does.</source>
        <translation>先关背光和画面，再关 VDD。</translation>
    </message>
    <message>
        <source>Reset pulse</source>
        <translation>复位脉冲</translation>
    </message>
    <message>
        <source>Neither a limit nor a pattern is given, so the value is only recorded.</source>
        <translation>未给出限值和测试画面，故只作记录。</translation>
    </message>
    <message>
        <source>The vendor gives no formula.</source>
        <translation>供应商未给出公式。</translation>
    </message>
    <message>
        <source>Turn-on time</source>
        <translation>开启时间</translation>
    </message>
    <message>
        <source>Turn-off time</source>
        <translation>关闭时间</translation>
    </message>
    <message>
        <source>The worst input, at VCC and at GND</source>
        <translation>分别接 VCC 和 GND，取最差的输入脚</translation>
    </message>
    <message>
        <source>White x</source>
        <translation>白色坐标 x</translation>
    </message>
    <message>
        <source>CIE x of white at the centre, with a colorimeter</source>
        <translation>用色度计测白画面中心的 CIE x</translation>
    </message>
    <message>
        <source>White y</source>
        <translation>白色坐标 y</translation>
    </message>
    <message>
        <source>CIE y of white at the centre, with a colorimeter</source>
        <translation>用色度计测白画面中心的 CIE y</translation>
    </message>
    <message>
        <source>The picture is best seen from 12 o&apos;clock.</source>
        <translation>最佳视角方向为 12 点钟。</translation>
    </message>
    <message>
        <source>The specification leaves the packing to be decided.</source>
        <translation>规格书中包装方式待定。</translation>
    </message>
    <message>
        <source>The units are packed as agreed with the vendor.</source>
        <translation>按与供应商约定的方式包装。</translation>
    </message>
    <message>
        <source>240 × 240 TFT with touch, ST7789H2</source>
        <translation>240 × 240 TFT，带触摸，ST7789H2</translation>
    </message>
    <message>
        <source>Yeebo YB-TG240240C02B-C-A, document version 01</source>
        <translation>Yeebo YB-TG240240C02B-C-A，文件版本 01</translation>
    </message>
    <message>
        <source>None is given.</source>
        <translation>未给出。</translation>
    </message>
    <message>
        <source>This is 0.3 V above the working range.</source>
        <translation>此值比工作范围高 0.3 V。</translation>
    </message>
    <message>
        <source>The typical level is the drawing&apos;s.</source>
        <translation>典型值取自图纸。</translation>
    </message>
    <message>
        <source>The table has 2.8 V.</source>
        <translation>表中为 2.8 V。</translation>
    </message>
    <message>
        <source>This is a quarter above the working current.</source>
        <translation>此值比工作电流高四分之一。</translation>
    </message>
    <message>
        <source>The listing&apos;s two columns are interleaved in the scan, and were put back in order.</source>
        <translation>扫描件中代码的两栏相互交错，已恢复原顺序。</translation>
    </message>
    <message>
        <source>The address, the range and the axes are not given.</source>
        <translation>未给出地址、范围和坐标轴。</translation>
    </message>
    <message>
        <source>The touch panel is taken to count in the display&apos;s pixels.</source>
        <translation>假定触摸屏以显示像素为坐标单位。</translation>
    </message>
    <message>
        <source>Controller ID</source>
        <translation>控制器 ID</translation>
    </message>
    <message>
        <source>The ID is not given.</source>
        <translation>未给出 ID。</translation>
    </message>
    <message>
        <source>This is the ST7789V&apos;s.</source>
        <translation>此处采用 ST7789V 的 ID。</translation>
    </message>
    <message>
        <source>Cold LEDs are brighter, so the maximum is left to the qualification.</source>
        <translation>LED 冷态时更亮，故上限留待鉴定时判定。</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>It is taken as the rise and the fall together.</source>
        <translation>按上升与下降时间之和计。</translation>
    </message>
    <message>
        <source>Reset to power-off</source>
        <translation>复位至断电</translation>
    </message>
    <message>
        <source>Sleep current</source>
        <translation>休眠电流</translation>
    </message>
    <message>
        <source>Ghost touches</source>
        <translation>鬼点</translation>
    </message>
    <message>
        <source>No item names ghost touches.</source>
        <translation>没有条目提及鬼点。</translation>
    </message>
    <message>
        <source>They are taken as a malfunction.</source>
        <translation>按功能异常处理。</translation>
    </message>
    <message>
        <source>Dead touch areas</source>
        <translation>触摸盲区</translation>
    </message>
    <message>
        <source>No item names dead areas.</source>
        <translation>没有条目提及盲区。</translation>
    </message>
    <message>
        <source>They are taken as no function.</source>
        <translation>按无功能处理。</translation>
    </message>
    <message>
        <source>Touch linearity, centre</source>
        <translation>触摸线性度（中心）</translation>
    </message>
    <message>
        <source>Touch linearity, edge</source>
        <translation>触摸线性度（边缘）</translation>
    </message>
    <message>
        <source>The worst input, at VDDIO and at VSS</source>
        <translation>分别接 VDDIO 和 VSS，取最差的输入脚</translation>
    </message>
    <message>
        <source>With VDDIO at 1.8 V, SDA while it gives 1 mA</source>
        <translation>VDDIO 为 1.8 V、拉电流 1 mA 时的 SDA</translation>
    </message>
    <message>
        <source>With VDDIO at 1.8 V, SDA while it takes 1.1 mA</source>
        <translation>VDDIO 为 1.8 V、灌电流 1.1 mA 时的 SDA</translation>
    </message>
    <message>
        <source>Touch panel insulation</source>
        <translation>触摸屏绝缘</translation>
    </message>
    <message>
        <source>At 25 V DC</source>
        <translation>在直流 25 V 下</translation>
    </message>
    <message>
        <source>Touch linearity by probe</source>
        <translation>触摸线性度（测试笔）</translation>
    </message>
    <message>
        <source>The largest error of a mechanical probe, against the panel&apos;s width</source>
        <translation>机械测试笔的最大误差与屏宽之比</translation>
    </message>
    <message>
        <source>0.6 mm is beyond a finger, so it is not tested on each unit.</source>
        <translation>手指达不到 0.6 mm 的精度，故不逐件测试。</translation>
    </message>
    <message>
        <source>White at the centre, with a luminance meter at 500 mm, below 1 lux, after 30 minutes</source>
        <translation>点亮 30 分钟后，在照度低于 1 lx 的环境中用亮度计于 500 mm 处测白画面中心</translation>
    </message>
    <message>
        <source>Red x</source>
        <translation>红色坐标 x</translation>
    </message>
    <message>
        <source>CIE x of a full red at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全红画面中心的 CIE x</translation>
    </message>
    <message>
        <source>Red y</source>
        <translation>红色坐标 y</translation>
    </message>
    <message>
        <source>CIE y of a full red at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全红画面中心的 CIE y</translation>
    </message>
    <message>
        <source>Green x</source>
        <translation>绿色坐标 x</translation>
    </message>
    <message>
        <source>CIE x of a full green at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全绿画面中心的 CIE x</translation>
    </message>
    <message>
        <source>Green y</source>
        <translation>绿色坐标 y</translation>
    </message>
    <message>
        <source>CIE y of a full green at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全绿画面中心的 CIE y</translation>
    </message>
    <message>
        <source>Blue x</source>
        <translation>蓝色坐标 x</translation>
    </message>
    <message>
        <source>CIE x of a full blue at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全蓝画面中心的 CIE x</translation>
    </message>
    <message>
        <source>Blue y</source>
        <translation>蓝色坐标 y</translation>
    </message>
    <message>
        <source>CIE y of a full blue at the centre, after 30 minutes</source>
        <translation>点亮 30 分钟后，全蓝画面中心的 CIE y</translation>
    </message>
    <message>
        <source>The outline is 33.66 × 38.59 × 2.375 mm, within 0.20 mm, and the construction is as drawn.</source>
        <translation>外形尺寸为 33.66 × 38.59 × 2.375 mm，公差 0.20 mm，结构符合图纸。</translation>
    </message>
    <message>
        <source>The units are packed in blister trays, as specified.</source>
        <translation>按规定用吸塑盘包装。</translation>
    </message>
    <message>
        <source>AV-Display ABG128064A23-BIW-R, revision 02</source>
        <translation>AV-Display ABG128064A23-BIW-R，版本 02</translation>
    </message>
    <message>
        <source>AV-Display inspection criterion for modules with a viewing area of 600 to 5000 mm²</source>
        <translation>AV-Display 模组检验标准（可视区 600 至 5000 mm²）</translation>
    </message>
    <message>
        <source>consumer</source>
        <translation>消费类</translation>
    </message>
    <message>
        <source>For consumer electronics</source>
        <translation>用于消费电子产品</translation>
    </message>
    <message>
        <source>non-consumer</source>
        <translation>非消费类</translation>
    </message>
    <message>
        <source>For other electronics</source>
        <translation>用于其他电子产品</translation>
    </message>
    <message>
        <source>industrial</source>
        <translation>工业类</translation>
    </message>
    <message>
        <source>For industrial products</source>
        <translation>用于工业产品</translation>
    </message>
    <message>
        <source>automotive</source>
        <translation>车载类</translation>
    </message>
    <message>
        <source>For vehicles</source>
        <translation>用于车载产品</translation>
    </message>
    <message>
        <source>Spot</source>
        <translation>点状缺陷</translation>
    </message>
    <message>
        <source>Pattern distortion</source>
        <translation>图形变形</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线状缺陷</translation>
    </message>
    <message>
        <source>Polarizer bubble</source>
        <translation>偏光片气泡</translation>
    </message>
    <message>
        <source>Missing line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>Missing dot</source>
        <translation>缺划</translation>
    </message>
    <message>
        <source>Wrong picture</source>
        <translation>显示错误</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>Spots, lines and bubbles together</source>
        <translation>点、线、气泡合计</translation>
    </message>
    <message>
        <source>Look of the picture</source>
        <translation>显示效果</translation>
    </message>
    <message>
        <source>The picture is neither dark nor faint, and all its parts switch together.</source>
        <translation>显示不过深、不过淡，各部分同步切换。</translation>
    </message>
    <message>
        <source>Chip on the pads</source>
        <translation>电极处崩边</translation>
    </message>
    <message>
        <source>The table&apos;s heading is lost, and is read as the contacts&apos; side.</source>
        <translation>该表标题缺失，按电极侧理解。</translation>
    </message>
    <message>
        <source>A chip on the contact pads is measured.</source>
        <translation>电极处的崩边须测量。</translation>
    </message>
    <message>
        <source>Chip at a corner</source>
        <translation>崩角</translation>
    </message>
    <message>
        <source>The table&apos;s heading is lost, and is read as the corners.</source>
        <translation>该表标题缺失，按角部理解。</translation>
    </message>
    <message>
        <source>A chip at a corner is measured.</source>
        <translation>崩角须测量。</translation>
    </message>
    <message>
        <source>It stays out of the black border.</source>
        <translation>不得进入黑框。</translation>
    </message>
    <message>
        <source>Chip at the seal</source>
        <translation>框胶处崩边</translation>
    </message>
    <message>
        <source>A chip on an outer face that reaches into the black border is measured, with y from the border.</source>
        <translation>进入黑框的外表面崩边须测量，y 从黑框算起。</translation>
    </message>
    <message>
        <source>At most two chips stop short of it.</source>
        <translation>未到黑框的崩边最多两处。</translation>
    </message>
    <message>
        <source>Chip between the plates</source>
        <translation>玻璃夹层崩边</translation>
    </message>
    <message>
        <source>An inner chip that reaches into the black border is measured, with y from the border.</source>
        <translation>进入黑框的内侧崩边须测量，y 从黑框算起。</translation>
    </message>
    <message>
        <source>Chip behind the ledge</source>
        <translation>台阶背面崩边</translation>
    </message>
    <message>
        <source>The second case&apos;s count is lost, and is taken as in the other tables.</source>
        <translation>第二种情形的允许数缺失，按其他表取值。</translation>
    </message>
    <message>
        <source>A chip on the back of the ledge is measured.</source>
        <translation>台阶背面的崩边须测量。</translation>
    </message>
    <message>
        <source>One that goes through to the tracks is a chip on the pads.</source>
        <translation>贯穿到走线的按电极处崩边判定。</translation>
    </message>
    <message>
        <source>Protruding glass</source>
        <translation>玻璃凸出</translation>
    </message>
    <message>
        <source>A burr is measured.</source>
        <translation>毛刺须测量。</translation>
    </message>
    <message>
        <source>It stays within the drawing&apos;s outline.</source>
        <translation>不得超出图纸外形。</translation>
    </message>
    <message>
        <source>Cracks</source>
        <translation>裂纹</translation>
    </message>
    <message>
        <source>No crack wanders or runs inwards.</source>
        <translation>不得有走向不定或向内延伸的裂纹。</translation>
    </message>
    <message>
        <source>One that runs outwards is measured as a chip.</source>
        <translation>向外延伸的按崩边测量。</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>漏液</translation>
    </message>
    <message>
        <source>No liquid crystal leaks.</source>
        <translation>不得有液晶泄漏。</translation>
    </message>
    <message>
        <source>Colour and film</source>
        <translation>颜色与保护膜</translation>
    </message>
    <message>
        <source>The background has one colour, the lit colour and any streaks are within the samples, and the protective film is on.</source>
        <translation>底色一致，显示颜色和条纹在限度样品范围内，保护膜在位。</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>The backlight has the right colour, and no LED flickers or casts a shadow.</source>
        <translation>背光颜色正确，LED 无闪烁、无暗影。</translation>
    </message>
    <message>
        <source>Backlight seating</source>
        <translation>背光装配</translation>
    </message>
    <message>
        <source>The backlight is lifted from the board by at most 1 mm.</source>
        <translation>背光翘离线路板不超过 1 mm。</translation>
    </message>
    <message>
        <source>Right part</source>
        <translation>物料正确</translation>
    </message>
    <message>
        <source>The bezel&apos;s material, finish and tabs, the parts with their polarity, the jumpers and the flex are as specified.</source>
        <translation>铁框的材质、表面处理和扭脚，元件及其极性，跳线和 FPC 均符合规定。</translation>
    </message>
    <message>
        <source>Bezel</source>
        <translation>铁框</translation>
    </message>
    <message>
        <source>The bezel has no oxide, and no burr into the viewing area.</source>
        <translation>铁框无氧化，无伸入可视区的毛刺。</translation>
    </message>
    <message>
        <source>Bare metal on its front is at most three dots of 0.5 mm and two lines of 3.0 × 0.05 mm; dents, and dots on its sides, may be 1.0 mm.</source>
        <translation>正面露底最多为三个 0.5 mm 的点和两条 3.0 × 0.05 mm 的线；凹痕及侧面的点允许 1.0 mm。</translation>
    </message>
    <message>
        <source>Chip seal</source>
        <translation>芯片封胶</translation>
    </message>
    <message>
        <source>The seal over each controller covers its contacts, is as high as drawn, and at most 2 mm wider than its ring.</source>
        <translation>各控制器的封胶须盖住焊盘，高度符合图纸，超出封胶圈不大于 2 mm。</translation>
    </message>
    <message>
        <source>It has no score, no hole to the chip, and no dirty hole over 0.25 mm.</source>
        <translation>无划痕，无露出芯片的孔，无大于 0.25 mm 的脏污孔。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>线路板</translation>
    </message>
    <message>
        <source>The fingers are clean, and there is no blister or bare copper.</source>
        <translation>金手指洁净，无起泡、无露铜。</translation>
    </message>
    <message>
        <source>There are fewer than ten repairs to the mask, of at most 1.3 mm on tracks and 2.6 mm elsewhere.</source>
        <translation>阻焊层修补少于十处，走线上不大于 1.3 mm，其他位置不大于 2.6 mm。</translation>
    </message>
    <message>
        <source>Connector</source>
        <translation>连接器</translation>
    </message>
    <message>
        <source>The connector is as drawn, with pin 1 in its place, and free of flux.</source>
        <translation>连接器符合图纸，1 脚位置正确，无助焊剂残留。</translation>
    </message>
    <message>
        <source>Glue covers a cable&apos;s bare wire, the holes are clear, and the latches lock.</source>
        <translation>排线裸露处有胶覆盖，孔无堵塞，锁扣能锁紧。</translation>
    </message>
    <message>
        <source>Solder</source>
        <translation>焊接</translation>
    </message>
    <message>
        <source>No joint is cold, missing, cracked or spiked, and there is no loose ball or residue.</source>
        <translation>无虚焊、漏焊、锡裂、拉尖，无松动锡珠或残留物。</translation>
    </message>
    <message>
        <source>Parts sit flat, and leads stand out 0.5 to 2 mm.</source>
        <translation>元件贴平，引脚伸出 0.5 至 2 mm。</translation>
    </message>
    <message>
        <source>Flex</source>
        <translation>FPC</translation>
    </message>
    <message>
        <source>The heat seal or flex is as drawn, off by at most a third of a contact each way, and over half bonded.</source>
        <translation>热压纸或 FPC 符合图纸，各方向偏位不超过电极的三分之一，压合面积过半。</translation>
    </message>
    <message>
        <source>Dirt shorts nothing and covers at most half a contact.</source>
        <translation>脏污不造成短路，且覆盖不超过电极的一半。</translation>
    </message>
    <message>
        <source>Contacts and tape</source>
        <translation>金手指与补强胶带</translation>
    </message>
    <message>
        <source>The contacts are clean and whole, with no sharp fold, and solder covers at most two thirds of a finger&apos;s width.</source>
        <translation>金手指洁净完整、无死折，上锡不超过其宽度的三分之二。</translation>
    </message>
    <message>
        <source>The reinforcing tape covers its tracks and keeps off the contacts.</source>
        <translation>补强胶带盖住走线，且不压到金手指。</translation>
    </message>
    <message>
        <source>Cleanliness and marking</source>
        <translation>清洁度与标识</translation>
    </message>
    <message>
        <source>There is no smear, glue, fingerprint or left-over label.</source>
        <translation>无污迹、残胶、指纹或残留标签。</translation>
    </message>
    <message>
        <source>The part and batch marks are right, legible and in place.</source>
        <translation>料号和批号标识正确、清晰、位置无误。</translation>
    </message>
    <message>
        <source>One colour</source>
        <translation>颜色一致</translation>
    </message>
    <message>
        <source>The background has the same colour throughout the delivery.</source>
        <translation>整批来料的底色一致。</translation>
    </message>
    <message>
        <source>Peel strength</source>
        <translation>剥离强度</translation>
    </message>
    <message>
        <source>The supplier shows a peel strength at 90° above 350 g/cm for a heat seal, or 700 g/cm for a flex.</source>
        <translation>供应商须证明 90° 剥离强度：热压纸大于 350 g/cm，FPC 大于 700 g/cm。</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>The number of units agrees with the labels and the order.</source>
        <translation>数量与标签及订单相符。</translation>
    </message>
    <message>
        <source>Powertip inspection specification for monochrome and colour STN modules, version B01</source>
        <translation>Powertip 单色及彩色 STN 模组检验规范，B01 版</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Outgoing inspection</source>
        <translation>出货检验</translation>
    </message>
    <message>
        <source>Round, display on</source>
        <translation>圆形缺陷（显示时）</translation>
    </message>
    <message>
        <source>Round, display off</source>
        <translation>圆形缺陷（不显示时）</translation>
    </message>
    <message>
        <source>Dense bubbles are refused but not defined, so item 5.1.1&apos;s figures are used.</source>
        <translation>不允许气泡密集，但未给出定义，故采用第 5.1.1 项的数值。</translation>
    </message>
    <message>
        <source>Pinholes have no table, and look like white spots on the display.</source>
        <translation>针孔没有判定表，显示时看起来像白点。</translation>
    </message>
    <message>
        <source>Misshapen dots have no table, and look like white or black spots on the display.</source>
        <translation>像素变形没有判定表，显示时看起来像白点或黑点。</translation>
    </message>
    <message>
        <source>Spots and lines together</source>
        <translation>点、线合计</translation>
    </message>
    <message>
        <source>It is the part that was ordered, with the specified pins, and nothing is fitted the wrong way round.</source>
        <translation>物料与订单相符，引脚符合规定，无装反。</translation>
    </message>
    <message>
        <source>Chip on a face</source>
        <translation>表面崩边</translation>
    </message>
    <message>
        <source>A chip on a face of the glass, or between the plates, is measured.</source>
        <translation>玻璃表面或夹层间的崩边须测量。</translation>
    </message>
    <message>
        <source>Chip on the ledge</source>
        <translation>台阶崩边</translation>
    </message>
    <message>
        <source>A chip on the ledge, away from the tracks, is measured.</source>
        <translation>台阶上非走线处的崩边须测量。</translation>
    </message>
    <message>
        <source>Over two thirds of any track that it touches must remain.</source>
        <translation>触及的走线须保留三分之二以上。</translation>
    </message>
    <message>
        <source>Glass that stands out from the cut edge, or a crack inside it, is measured.</source>
        <translation>凸出切割边的玻璃或切割边内的裂纹须测量。</translation>
    </message>
    <message>
        <source>Backlight colour</source>
        <translation>背光颜色</translation>
    </message>
    <message>
        <source>The backlight has the right colour.</source>
        <translation>背光颜色正确。</translation>
    </message>
    <message>
        <source>Backlight flicker</source>
        <translation>背光闪烁</translation>
    </message>
    <message>
        <source>The backlight burns steadily.</source>
        <translation>背光发光稳定。</translation>
    </message>
    <message>
        <source>Shorted parts</source>
        <translation>元件短路</translation>
    </message>
    <message>
        <source>No parts on the board or the flex are shorted together.</source>
        <translation>线路板或 FPC 上的元件之间无短路。</translation>
    </message>
    <message>
        <source>Polarizer</source>
        <translation>偏光片</translation>
    </message>
    <message>
        <source>The polarizer is neither creased nor lifting.</source>
        <translation>偏光片无折痕、无翘起。</translation>
    </message>
    <message>
        <source>Board position</source>
        <translation>线路板位置</translation>
    </message>
    <message>
        <source>The board or the flex lies within 1.5 mm of the backlight.</source>
        <translation>线路板或 FPC 相对背光的偏差不超过 1.5 mm。</translation>
    </message>
    <message>
        <source>Mixed types</source>
        <translation>混料</translation>
    </message>
    <message>
        <source>No other type is mixed into the delivery.</source>
        <translation>来料中未混入其他型号。</translation>
    </message>
    <message>
        <source>Tecenstar quality specification for TFT modules</source>
        <translation>Tecenstar TFT 模组品质规范</translation>
    </message>
    <message>
        <source>Delivery inspection</source>
        <translation>交货检验</translation>
    </message>
    <message>
        <source>Spots, display on</source>
        <translation>点状缺陷（显示时）</translation>
    </message>
    <message>
        <source>Dense bubbles are refused but not defined, so item 3.1&apos;s figures are used.</source>
        <translation>不允许气泡密集，但未给出定义，故采用第 3.1 项的数值。</translation>
    </message>
    <message>
        <source>There is no table for dots, so a stuck sub-pixel counts as a spot of its own size.</source>
        <translation>亮点和暗点没有判定表，故按同尺寸的点状缺陷计。</translation>
    </message>
    <message>
        <source>No crack is spreading.</source>
        <translation>不得有延伸性裂纹。</translation>
    </message>
    <message>
        <source>Picture flicker</source>
        <translation>画面闪烁</translation>
    </message>
    <message>
        <source>The picture does not flicker.</source>
        <translation>画面不闪烁。</translation>
    </message>
    <message>
        <source>The bezel is as specified.</source>
        <translation>铁框符合规定。</translation>
    </message>
    <message>
        <source>The seal over the controller has no dirt, no hole over 0.2 mm and none to the chip.</source>
        <translation>控制器封胶无脏污，无大于 0.2 mm 的孔，无露出芯片的孔。</translation>
    </message>
    <message>
        <source>It is as high as drawn, and spills at most 2 mm, in at most three places.</source>
        <translation>高度符合图纸，溢胶不大于 2 mm 且不多于三处。</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>No part is wrong, missing or extra, and the jumpers are right.</source>
        <translation>无错件、漏件、多件，跳线正确。</translation>
    </message>
    <message>
        <source>At most half of a contact&apos;s width, or of an alignment hole, is damaged, and the flex still works and fits.</source>
        <translation>金手指宽度或定位孔的破损不超过一半，且不影响 FPC 的功能和装配。</translation>
    </message>
    <message>
        <source>No joint is cold, missing, oxidised or spiked.</source>
        <translation>无虚焊、漏焊、氧化、拉尖。</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>引脚</translation>
    </message>
    <message>
        <source>The pins are of the right type, and none is loose or missing.</source>
        <translation>引脚型号正确，无松动、无缺失。</translation>
    </message>
    <message>
        <source>Yeebo quality specification for monochrome modules</source>
        <translation>Yeebo 单色模组品质规范</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>针孔</translation>
    </message>
    <message>
        <source>The distance is cut from our copy, so item 02&apos;s is used.</source>
        <translation>现有副本中间距被截掉，故采用第 02 项的间距。</translation>
    </message>
    <message>
        <source>Our copy keeps only the end of this sentence.</source>
        <translation>现有副本只保留了这句话的末尾。</translation>
    </message>
    <message>
        <source>Thin dot</source>
        <translation>像素偏细</translation>
    </message>
    <message>
        <source>Item 3.2&apos;s sizes are lost from our copy, so a bite is judged as a dot that is thinner by its depth.</source>
        <translation>现有副本中第 3.2 项的尺寸缺失，故像素缺口按像素变细判定，变细量取缺口深度。</translation>
    </message>
    <message>
        <source>Thick dot</source>
        <translation>像素偏粗</translation>
    </message>
    <message>
        <source>The table is lost from our copy, so the one from this vendor&apos;s YB-TG240240C02B is used.</source>
        <translation>现有副本中该表缺失，故采用同一供应商 YB-TG240240C02B 的判定表。</translation>
    </message>
    <message>
        <source>Rebuilt from a garbled cell.</source>
        <translation>根据一个乱码单元格还原。</translation>
    </message>
    <message>
        <source>No crack runs inwards, round the seal or over a track.</source>
        <translation>不得有向内、沿框胶或跨走线延伸的裂纹。</translation>
    </message>
    <message>
        <source>One on the ledge is at most 1 mm long at full depth, or 2 mm at less.</source>
        <translation>台阶上的裂纹，贯穿全厚时不长于 1 mm，未贯穿时不长于 2 mm。</translation>
    </message>
    <message>
        <source>Any pins are of the right type, firm, within 0.25 mm of their pads and 5° of straight.</source>
        <translation>如有引脚，须型号正确、牢固，偏离焊盘不超过 0.25 mm，歪斜不超过 5°。</translation>
    </message>
    <message>
        <source>Their glue is below the top polarizer, at most 2 mm high, and off the tips.</source>
        <translation>引脚胶低于上偏光片，高度不超过 2 mm，且不沾到脚尖。</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>丝印</translation>
    </message>
    <message>
        <source>The marking has the right pattern and colour, lies within 0.20 mm of its place and clear of the display.</source>
        <translation>丝印图案和颜色正确，偏位不超过 0.20 mm，且不遮挡显示。</translation>
    </message>
    <message>
        <source>Its lines are unbroken, and off in width by at most a half, or 0.2 mm.</source>
        <translation>线条无断开，线宽偏差不超过一半或 0.2 mm。</translation>
    </message>
    <message>
        <source>It has no smear over 0.20 mm, and at most two holes of 0.10 to 0.20 mm, over 5 mm apart.</source>
        <translation>无大于 0.20 mm 的污迹，0.10 至 0.20 mm 的针孔最多两个，且间距大于 5 mm。</translation>
    </message>
    <message>
        <source>The bezel is as specified, with its tabs bent 15° to 60°.</source>
        <translation>铁框符合规定，扭脚角度为 15° 至 60°。</translation>
    </message>
    <message>
        <source>Scratches that do not hinder assembly are allowed.</source>
        <translation>允许不影响装配的划伤。</translation>
    </message>
    <message>
        <source>Loose bezel</source>
        <translation>铁框松动</translation>
    </message>
    <message>
        <source>The bezel is firm.</source>
        <translation>铁框牢固。</translation>
    </message>
    <message>
        <source>The seal over the controller has no hole over 0.5 mm, is no higher than drawn, and spreads at most 3 mm beyond its outline.</source>
        <translation>控制器封胶无大于 0.5 mm 的孔，高度不超过图纸，超出轮廓不大于 3 mm。</translation>
    </message>
    <message>
        <source>The controller is covered.</source>
        <translation>控制器已被覆盖。</translation>
    </message>
    <message>
        <source>The board looks as IPC-A-610 class 2 demands.</source>
        <translation>线路板外观符合 IPC-A-610 2 级要求。</translation>
    </message>
    <message>
        <source>No joint is cold, missing or shorted.</source>
        <translation>无虚焊、漏焊、连锡。</translation>
    </message>
    <message>
        <source>Solderability</source>
        <translation>可焊性</translation>
    </message>
    <message>
        <source>Tape-bonded pins take solder in 3 s, at 310 °C by hand or 280 °C dipped.</source>
        <translation>载带封装的引脚在 3 s 内上锡，手焊 310 °C，浸焊 280 °C。</translation>
    </message>
    <message>
        <source>Wrinkles without a break are allowed.</source>
        <translation>允许未断裂的皱褶。</translation>
    </message>
    <message>
        <source>Yeebo quality specification for TFT modules</source>
        <translation>Yeebo TFT 模组品质规范</translation>
    </message>
    <message>
        <source>delivery</source>
        <translation>交货</translation>
    </message>
    <message>
        <source>Delivery inspection, by section 10</source>
        <translation>交货检验，按第 10 节</translation>
    </message>
    <message>
        <source>iqc</source>
        <translation>IQC</translation>
    </message>
    <message>
        <source>Incoming inspection, by section 13.2</source>
        <translation>来料检验，按第 13.2 节</translation>
    </message>
    <message>
        <source>Section 13.2 is silent on lit spots and stuck dots, so section 10 holds for those.</source>
        <translation>第 13.2 节未规定显示黑白点和亮暗点，故这些按第 10 节执行。</translation>
    </message>
    <message>
        <source>Stuck dots</source>
        <translation>亮点/暗点</translation>
    </message>
    <message>
        <source>The item gives no class, so it is minor like the other marks.</source>
        <translation>该条目未给出缺陷等级，故与其他外观缺陷一样按轻微缺陷。</translation>
    </message>
    <message>
        <source>Particle</source>
        <translation>异物</translation>
    </message>
    <message>
        <source>Long particle or scratch</source>
        <translation>线状异物或划伤</translation>
    </message>
    <message>
        <source>Lines are limited only up to a width of 0.05 mm, so a wider one counts as a particle.</source>
        <translation>线状缺陷只规定到 0.05 mm 宽，故更宽的按异物计。</translation>
    </message>
    <message>
        <source>Chip in the touch glass</source>
        <translation>触摸屏玻璃崩边</translation>
    </message>
    <message>
        <source>A chip on a face or at a corner of the touch glass is measured.</source>
        <translation>触摸屏玻璃表面的崩边或崩角须测量。</translation>
    </message>
    <message>
        <source>It stays out of the viewing area.</source>
        <translation>不得进入可视区。</translation>
    </message>
    <message>
        <source>Touch panel dents</source>
        <translation>触摸屏凹痕</translation>
    </message>
    <message>
        <source>The touch panel has at most five dents or bubbles of 0.2 to 0.4 mm, two up to 0.5 mm, and none larger.</source>
        <translation>触摸屏上 0.2 至 0.4 mm 的凹痕或气泡最多五个，0.5 mm 以内的最多两个，不得有更大的。</translation>
    </message>
    <message>
        <source>Smaller ones are not dense.</source>
        <translation>更小的不得密集。</translation>
    </message>
    <message>
        <source>Newton rings</source>
        <translation>牛顿环</translation>
    </message>
    <message>
        <source>Newton rings cover at most half the touch panel and distort by at most 2.5%.</source>
        <translation>牛顿环面积不超过触摸屏的一半，失真不超过 2.5%。</translation>
    </message>
    <message>
        <source>A rubber tip pressed with 80 g raises no lasting ripple.</source>
        <translation>用橡胶头以 80 g 按压，不留下持续的水波纹。</translation>
    </message>
    <message>
        <source>The part number and the materials are as ordered, neither glass nor bezel is reversed, and the board is not burnt.</source>
        <translation>料号和材料与订单相符，玻璃和铁框未装反，线路板无烧焦。</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>暗影</translation>
    </message>
    <message>
        <source>No shadow falls within 0.5 mm of the viewing area.</source>
        <translation>距可视区 0.5 mm 以内不得有暗影。</translation>
    </message>
    <message>
        <source>Film and polarizer</source>
        <translation>保护膜与偏光片</translation>
    </message>
    <message>
        <source>The protective film is on, the polarizer covers the viewing area, and no conductive rubber stands 1 mm beyond the bezel.</source>
        <translation>保护膜在位，偏光片盖住可视区，导电胶条伸出铁框不到 1 mm。</translation>
    </message>
    <message>
        <source>The board&apos;s marks are legible.</source>
        <translation>线路板标识清晰。</translation>
    </message>
    <message>
        <source>Its mask is stripped nowhere over 1.0 mm, and in fewer than four places of 0.3 to 1.0 mm.</source>
        <translation>阻焊层脱落不得大于 1.0 mm，0.3 至 1.0 mm 的少于四处。</translation>
    </message>
    <message>
        <source>No track is peeled, cracked, bare or bridged by dirt.</source>
        <translation>走线无剥离、断裂、露铜或因脏污而连通。</translation>
    </message>
    <message>
        <source>There are at most two solder balls of 0.2 to 0.4 mm, and none larger.</source>
        <translation>0.2 至 0.4 mm 的锡珠最多两个，不得有更大的。</translation>
    </message>
    <message>
        <source>Soft moulding</source>
        <translation>封胶未固化</translation>
    </message>
    <message>
        <source>The moulding does not yield to a touch.</source>
        <translation>封胶按压不变形。</translation>
    </message>
    <message>
        <source>Moulding</source>
        <translation>封胶</translation>
    </message>
    <message>
        <source>The moulding hides the chip and its pads, is at most 20 mm across and 2.5 mm high, and has no hole over 0.2 mm.</source>
        <translation>封胶盖住芯片及其焊盘，直径不超过 20 mm，高度不超过 2.5 mm，无大于 0.2 mm 的孔。</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>外框</translation>
    </message>
    <message>
        <source>From the top, the frame&apos;s tabs are bent as drawn, and it shows no rust, no crack, no stripped plating over 1.0 mm and no scratch over 0.06 mm wide.</source>
        <translation>从正面看，外框扭脚符合图纸，无锈蚀、无裂纹，无大于 1.0 mm 的镀层脱落，无宽于 0.06 mm 的划伤。</translation>
    </message>
    <message>
        <source>The backlight has the right colour, and every LED lights.</source>
        <translation>背光颜色正确，每颗 LED 均点亮。</translation>
    </message>
    <message>
        <source>Backlight pins</source>
        <translation>背光引脚</translation>
    </message>
    <message>
        <source>Each backlight joint is at least half soldered, and at most 2.0 mm high.</source>
        <translation>背光各焊点上锡不少于一半，高度不超过 2.0 mm。</translation>
    </message>
    <message>
        <source>Soldered parts</source>
        <translation>焊装元件</translation>
    </message>
    <message>
        <source>Parts are legible, whole and the right way round.</source>
        <translation>元件标识清晰、完整、方向正确。</translation>
    </message>
    <message>
        <source>They float at most 0.7 mm, and are off their pads by at most a quarter of their width.</source>
        <translation>浮高不超过 0.7 mm，偏离焊盘不超过其宽度的四分之一。</translation>
    </message>
    <message>
        <source>Fillets are at least 0.5 mm, and keep off the body.</source>
        <translation>焊脚不小于 0.5 mm，且不触及本体。</translation>
    </message>
    <message>
        <source>Function at %L1 V</source>
        <translation>%L1 V 下的功能</translation>
    </message>
    <message>
        <source>Function at %L1 V and %L2 V</source>
        <translation>%L1 V 和 %L2 V 下的功能</translation>
    </message>
    <message>
        <source>With a goniometer, the angle to that side at which the contrast falls to %L1</source>
        <translation>用测角仪测该方向上对比度降到 %L1 时的角度</translation>
    </message>
    <message>
        <source>The outline is %L1 mm, and the construction is as drawn.</source>
        <translation>外形尺寸为 %L1 mm，结构符合图纸。</translation>
    </message>
    <message>
        <source>clause %1</source>
        <translation>条款 %1</translation>
    </message>
    <message>
        <source>clause %1, assumed</source>
        <translation>条款 %1，含假定</translation>
    </message>
    <message>
        <source>%1 item %L2</source>
        <translation>%1 第 %L2 项</translation>
    </message>
    <message>
        <source>%1 items %L2 and %L3</source>
        <translation>%1 第 %L2、%L3 项</translation>
    </message>
    <message>
        <source>%1 items %L2, %L3 and %L4</source>
        <translation>%1 第 %L2、%L3、%L4 项</translation>
    </message>
    <message>
        <source>%1 items %L2 to %L3</source>
        <translation>%1 第 %L2 至 %L3 项</translation>
    </message>
    <message>
        <source>%1 items %L2 to %L3 and %L4</source>
        <translation>%1 第 %L2 至 %L3 项和第 %L4 项</translation>
    </message>
    <message>
        <source>%1 note %L2</source>
        <translation>%1 注 %L2</translation>
    </message>
    <message>
        <source>%1 command %L2</source>
        <translation>%1 指令 %L2</translation>
    </message>
    <message>
        <source>%1, pin %L2</source>
        <translation>%1，第 %L2 脚</translation>
    </message>
    <message>
        <source>appendix %1</source>
        <translation>附录 %1</translation>
    </message>
    <message>
        <source>Input thresholds</source>
        <translation>输入阈值</translation>
    </message>
    <message>
        <source>The bench drives its pins from rail to rail, and cannot set a level in between.</source>
        <translation>测试台只能输出满幅电平，无法设定中间电平。</translation>
    </message>
    <message>
        <source>Limits of the bus timing</source>
        <translation>总线时序极限</translation>
    </message>
    <message>
        <source>The bench keeps to them, but does not drive the module at them, nor time its outputs.</source>
        <translation>测试台遵守这些时序，但不在极限处驱动模组，也不测量其输出时序。</translation>
    </message>
    <message>
        <source>Working temperature range</source>
        <translation>工作温度范围</translation>
    </message>
    <message>
        <source>The vendor&apos;s reliability tests store the module at these temperatures, but do not run it there.</source>
        <translation>厂商的可靠性试验只在高低温下存放模组，不在其中运行。</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>It takes years to measure.</source>
        <translation>测量需要数年。</translation>
    </message>
    <message>
        <source>Touch panel items</source>
        <translation>触摸屏项目</translation>
    </message>
    <message>
        <source>This module has no touch panel.</source>
        <translation>本模组没有触摸屏。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>It is given without a tolerance.</source>
        <translation>未给出公差。</translation>
    </message>
    <message>
        <source>Figures of the bare cell</source>
        <translation>裸屏参数</translation>
    </message>
    <message>
        <source>They need the glass without its driver.</source>
        <translation>须使用不带驱动芯片的玻璃才能测量。</translation>
    </message>
    <message>
        <source>Lighting and angle of view</source>
        <translation>照明与观察角度</translation>
    </message>
    <message>
        <source>The camera looks straight down under its own lamps. A person who settles a review must keep to the vendor&apos;s conditions.</source>
        <translation>相机在自带光源下垂直拍摄。人工复判时须遵守厂商规定的条件。</translation>
    </message>
    <message>
        <source>Vop at -20 °C</source>
        <translation>-20 °C 时的 Vop</translation>
    </message>
    <message>
        <source>V0 against VSS, in a chamber</source>
        <translation>在试验箱中测量 V0 对 VSS 的电压</translation>
    </message>
    <message>
        <source>Vop at 70 °C</source>
        <translation>70 °C 时的 Vop</translation>
    </message>
    <message>
        <source>Without the glass, at 10 mA</source>
        <translation>不带玻璃，电流 10 mA</translation>
    </message>
    <message>
        <source>A unit weighs 7.65 to 9.35 g.</source>
        <translation>单件重量为 7.65 至 9.35 g。</translation>
    </message>
    <message>
        <source>Distortion between dots</source>
        <translation>点间变形</translation>
    </message>
    <message>
        <source>Its table is lost from our copy. Bulges and bridges are judged by item 3.3.</source>
        <translation>我们的副本中缺少此表。凸起和连桥按第 3.3 项判定。</translation>
    </message>
    <message>
        <source>Voltage of the bare backlight</source>
        <translation>裸背光电压</translation>
    </message>
    <message>
        <source>Without the board&apos;s resistor, at 80 mA</source>
        <translation>不经板上电阻，电流 80 mA</translation>
    </message>
    <message>
        <source>Other picture formats</source>
        <translation>其他图像格式</translation>
    </message>
    <message>
        <source>The bridge sends only parallel RGB in SYNC mode.</source>
        <translation>桥接芯片只以 SYNC 模式发送并行 RGB。</translation>
    </message>
    <message>
        <source>Colours of red, green and blue</source>
        <translation>红、绿、蓝色度</translation>
    </message>
    <message>
        <source>The vendor&apos;s table leaves them blank.</source>
        <translation>厂商的表格中此项空白。</translation>
    </message>
    <message>
        <source>Colour gamut</source>
        <translation>色域</translation>
    </message>
    <message>
        <source>The area of the red, green and blue triangle, against that of NTSC</source>
        <translation>红绿蓝三角形面积与 NTSC 面积之比</translation>
    </message>
    <message>
        <source>Surface hardness</source>
        <translation>表面硬度</translation>
    </message>
    <message>
        <source>The supplier shows that the touch glass is harder than a 6H pencil.</source>
        <translation>供应商证明触摸玻璃的铅笔硬度高于 6H。</translation>
    </message>
    <message>
        <source>Tearing signal</source>
        <translation>TE 信号</translation>
    </message>
    <message>
        <source>The fixture has no wire for pin 24.</source>
        <translation>治具未连接第 24 脚。</translation>
    </message>
    <message>
        <source>Supply range of the touch controller</source>
        <translation>触摸芯片的电源范围</translation>
    </message>
    <message>
        <source>Touch is tested at the typical supply only.</source>
        <translation>触摸功能只在典型电压下测试。</translation>
    </message>
    <message>
        <source>Colour of white</source>
        <translation>白色色度</translation>
    </message>
    <message>
        <source>A mark for aligning a heat seal is whole.</source>
        <translation>热压对位标记完好。</translation>
    </message>
    <message>
        <source>Alignment mark</source>
        <translation>对位标记</translation>
    </message>
    <message>
        <source>Tape and date code</source>
        <translation>保护膜与日期码</translation>
    </message>
    <message>
        <source>The protective tape is lifted by at most 5 mm at a corner, and the date code can be read.</source>
        <translation>保护膜角部翘起不超过 5 mm，日期码可辨认。</translation>
    </message>
</context>
<context>
    <name>Joints</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1；或 %2</translation>
    </message>
    <message>
        <source>%1, or %2</source>
        <translation>%1，或 %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>%L1:%L2: %3</source>
        <translation>%L1:%L2：%3</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Checklist</source>
        <translation>检查表</translation>
    </message>
    <message>
        <source>Lot checklist</source>
        <translation>批检查表</translation>
    </message>
    <message>
        <source>The test was stopped.</source>
        <translation>测试已停止。</translation>
    </message>
    <message>
        <source>Lid</source>
        <translation>盖子</translation>
    </message>
    <message>
        <source>Power-down</source>
        <translation>下电</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>测试台</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>上电</translation>
    </message>
    <message>
        <source>power-down</source>
        <translation>下电</translation>
    </message>
    <message>
        <source>backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>locate</source>
        <translation>边框</translation>
    </message>
    <message>
        <source>all_off</source>
        <translation>全灭</translation>
    </message>
    <message>
        <source>all_on</source>
        <translation>全显</translation>
    </message>
    <message>
        <source>checker</source>
        <translation>棋盘格</translation>
    </message>
    <message>
        <source>checker_inv</source>
        <translation>反棋盘格</translation>
    </message>
    <message>
        <source>black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>white</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>gray</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>green</source>
        <translation>绿色</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>stripes</source>
        <translation>条纹</translation>
    </message>
    <message>
        <source>colour_bars</source>
        <translation>彩条</translation>
    </message>
    <message>
        <source>unlit</source>
        <translation>不通电</translation>
    </message>
    <message>
        <source>side</source>
        <translation>侧光</translation>
    </message>
    <message>
        <source>front</source>
        <translation>正面光</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>暗场</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>平场</translation>
    </message>
    <message>
        <source>vdd on</source>
        <translation>VDD 开</translation>
    </message>
    <message>
        <source>vdd off</source>
        <translation>VDD 关</translation>
    </message>
    <message>
        <source>vddio on</source>
        <translation>VDDIO 开</translation>
    </message>
    <message>
        <source>vddio off</source>
        <translation>VDDIO 关</translation>
    </message>
    <message>
        <source>signals on</source>
        <translation>信号开</translation>
    </message>
    <message>
        <source>signals off</source>
        <translation>信号关</translation>
    </message>
    <message>
        <source>reset low</source>
        <translation>复位拉低</translation>
    </message>
    <message>
        <source>reset high</source>
        <translation>复位拉高</translation>
    </message>
    <message>
        <source>backlight on</source>
        <translation>背光开</translation>
    </message>
    <message>
        <source>backlight off</source>
        <translation>背光关</translation>
    </message>
    <message>
        <source>start</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>sleep</source>
        <translation>休眠</translation>
    </message>
    <message>
        <source>vdd risen</source>
        <translation>VDD 上升完成</translation>
    </message>
    <message>
        <source>vdd falling</source>
        <translation>VDD 开始下降</translation>
    </message>
    <message>
        <source>vdd fallen</source>
        <translation>VDD 下降完成</translation>
    </message>
    <message>
        <source>vddio risen</source>
        <translation>VDDIO 上升完成</translation>
    </message>
    <message>
        <source>vddio falling</source>
        <translation>VDDIO 开始下降</translation>
    </message>
    <message>
        <source>vddio fallen</source>
        <translation>VDDIO 下降完成</translation>
    </message>
    <message>
        <source>min / max</source>
        <translation>最小值 / 最大值</translation>
    </message>
    <message>
        <source>(max - min) / mean</source>
        <translation>（最大值 - 最小值）/ 平均值</translation>
    </message>
    <message>
        <source>darkening</source>
        <translation>变暗</translation>
    </message>
    <message>
        <source>brightening</source>
        <translation>变亮</translation>
    </message>
    <message>
        <source>there and back</source>
        <translation>变暗与变亮之和</translation>
    </message>
    <message>
        <source>The %L1 cannot give this over the %L2 bus.</source>
        <translation>%L1 无法通过 %L2 总线提供此项。</translation>
    </message>
    <message>
        <source>Chip %L1: %2</source>
        <translation>芯片 %L1：%2</translation>
    </message>
    <message>
        <source>Does the controller answer your tester, and switch its display on and off?</source>
        <translation>控制器是否响应测试架，并能开关显示？</translation>
    </message>
    <message>
        <source>Does your tester read the controller&apos;s ID as %L1?</source>
        <translation>测试架读到的控制器 ID 是否为 %L1？</translation>
    </message>
    <message>
        <source>The ID reads %L1.</source>
        <translation>ID 读数为 %L1。</translation>
    </message>
    <message>
        <source>The ID reads %L1: the controller does not answer.</source>
        <translation>ID 读数为 %L1：控制器无响应。</translation>
    </message>
    <message>
        <source>The ID reads %L1, where the recipe has %L2.</source>
        <translation>ID 读数为 %L1，而配方中为 %L2。</translation>
    </message>
    <message>
        <source>Do the pictures that your tester sends arrive without wrong rows or noise?</source>
        <translation>测试架发送的画面是否正常显示，无错行、无杂点？</translation>
    </message>
    <message>
        <source>If other units show the same, look at the socket.</source>
        <translation>若其他产品也如此，请检查测试座。</translation>
    </message>
    <message>
        <source>Walking bits read back over the %L1 bus.</source>
        <translation>走步位数据经 %L1 总线回读正确。</translation>
    </message>
    <message>
        <source>D%L1 always reads %L2: it is open, or shorted to VDD.</source>
        <translation>D%L1 始终读为 %L2：开路或与 VDD 短路。</translation>
    </message>
    <message>
        <source>D%L1 always reads %L2: it is open, or shorted to ground.</source>
        <translation>D%L1 始终读为 %L2：开路或对地短路。</translation>
    </message>
    <message>
        <source>D%L1 is shorted to D%L2.</source>
        <translation>D%L1 与 D%L2 短路。</translation>
    </message>
    <message>
        <source>Every byte reads %L1: the controller does not answer.</source>
        <translation>每个字节都读为 %L1：控制器无响应。</translation>
    </message>
    <message>
        <source>Byte %L1 was written as %L2 and reads %L3.</source>
        <translation>第 %L1 字节写入 %L2，读出 %L3。</translation>
    </message>
    <message>
        <source>Chip %L1 reads %L2 with the display on, and %L3 with it off.</source>
        <translation>芯片 %L1 开显示时读为 %L2，关显示时读为 %L3。</translation>
    </message>
    <message>
        <source>The status reads %L1 with the display on, and %L2 with it off.</source>
        <translation>状态字开显示时为 %L1，关显示时为 %L2。</translation>
    </message>
    <message>
        <source>The power mode reads %L1, and should be %L2.</source>
        <translation>电源模式读为 %L1，应为 %L2。</translation>
    </message>
    <message>
        <source>The current reads %L1 mA.</source>
        <translation>电流读数为 %L1 mA。</translation>
    </message>
    <message>
        <source>Check that the meter&apos;s two shunt leads are not swapped, and &apos;socket_ua_per_v&apos; in the bench file.</source>
        <translation>请检查电流表的两根采样线是否接反，以及测试台文件中的 &apos;socket_ua_per_v&apos;。</translation>
    </message>
    <message>
        <source>The current is beyond the meter&apos;s range.</source>
        <translation>电流超出电流表量程。</translation>
    </message>
    <message>
        <source>Fit a smaller shunt.</source>
        <translation>请换用更小的采样电阻。</translation>
    </message>
    <message>
        <source>The backlight takes no current.</source>
        <translation>背光没有电流。</translation>
    </message>
    <message>
        <source>Is the module seated in its socket?</source>
        <translation>模组是否已在测试座中放好？</translation>
    </message>
    <message>
        <source>Nothing in the socket draws current.</source>
        <translation>测试座上没有电流。</translation>
    </message>
    <message>
        <source>Seat the module, then test again.</source>
        <translation>请放好模组后重测。</translation>
    </message>
    <message>
        <source>Only %L1 V reach the backlight, and no current.</source>
        <translation>背光上只有 %L1 V，且没有电流。</translation>
    </message>
    <message>
        <source>Check the supply&apos;s lead and the backlight&apos;s switch.</source>
        <translation>请检查电源引线和背光开关。</translation>
    </message>
    <message>
        <source>The backlight is open: it takes no current at %L1 V.</source>
        <translation>背光开路：%L1 V 下没有电流。</translation>
    </message>
    <message>
        <source>The backlight is shorted: it stands at %L1 V with %L2 mA.</source>
        <translation>背光短路：电压为 %L1 V，电流为 %L2 mA。</translation>
    </message>
    <message>
        <source>The backlight gets %L1 mA where %L2 mA was set.</source>
        <translation>背光电流为 %L1 mA，而设定值为 %L2 mA。</translation>
    </message>
    <message>
        <source>Check the supply&apos;s current limit.</source>
        <translation>请检查电源的限流值。</translation>
    </message>
    <message>
        <source>The backlight takes only %L1 mA of %L2 mA, even at %L3 V.</source>
        <translation>即使加到 %L3 V，背光电流也只有 %L1 mA，应为 %L2 mA。</translation>
    </message>
    <message>
        <source>VEE reads 0 V, but V0, which is made from it, is there.</source>
        <translation>VEE 读数为 0 V，但由它产生的 V0 正常。</translation>
    </message>
    <message>
        <source>Check the probe for VEE.</source>
        <translation>请检查 VEE 探针。</translation>
    </message>
    <message>
        <source>%L1 reads 0 V.</source>
        <translation>%L1 读数为 0 V。</translation>
    </message>
    <message>
        <source>If the module shows a picture, the probe is loose.</source>
        <translation>若模组有显示，则是探针松动。</translation>
    </message>
    <message>
        <source>Try the module with %1, limited to %L2 mA.</source>
        <translation>请以 %1、限流 %L2 mA 给模组试通电。</translation>
    </message>
    <message>
        <source>Does the current stay below that?</source>
        <translation>电流是否始终低于该限值？</translation>
    </message>
    <message>
        <source>The operator found a supply shorted.</source>
        <translation>操作员发现电源短路。</translation>
    </message>
    <message>
        <source>The operator found no short.</source>
        <translation>操作员未发现短路。</translation>
    </message>
    <message>
        <source>Check the recipe&apos;s waits, and the adapter board&apos;s capacitor and drain resistor.</source>
        <translation>请检查配方中的等待时间，以及转接板的电容和泄放电阻。</translation>
    </message>
    <message>
        <source>With an oscilloscope, the time from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>用示波器测量从“%1”到“%2”的时间</translation>
    </message>
    <message>
        <source>The rail had not reached its level when the sequence ended.</source>
        <translation>时序结束时电源轨尚未达到其电平。</translation>
    </message>
    <message>
        <source>%L1 at %L2 V</source>
        <translation>%L1 = %L2 V</translation>
    </message>
    <message>
        <source>%L1 at %L2 V and %L3 at %L4 V</source>
        <translation>%L1 = %L2 V、%L3 = %L4 V</translation>
    </message>
    <message>
        <source>With %1 and the &apos;%2&apos; pattern, the current of the logic supplies</source>
        <translation>在 %1、显示“%2”画面时，测量逻辑电源的电流</translation>
    </message>
    <message>
        <source>With %1 and the controller asleep, the current of the logic supplies</source>
        <translation>在 %1、控制器休眠时，测量逻辑电源的电流</translation>
    </message>
    <message>
        <source>With %1, the voltage from %L2 up to VDD</source>
        <translation>在 %1 时，测量 VDD 与 %L2 的电压差</translation>
    </message>
    <message>
        <source>With %1, the voltage of %L2 against ground</source>
        <translation>在 %1 时，测量 %L2 的对地电压</translation>
    </message>
    <message>
        <source>With %1, %L2 times the voltage from %L3 up to VDD</source>
        <translation>在 %1 时，测量 VDD 与 %L3 的电压差，再乘以 %L2</translation>
    </message>
    <message>
        <source>With %1, %L2 times the voltage of %L3 against ground</source>
        <translation>在 %1 时，测量 %L3 的对地电压，再乘以 %L2</translation>
    </message>
    <message>
        <source>Set the adapter board&apos;s potentiometer, then test again.</source>
        <translation>请调节转接板上的电位器后重测。</translation>
    </message>
    <message>
        <source>Does the backlight light when it is driven?</source>
        <translation>通电后背光是否点亮？</translation>
    </message>
    <message>
        <source>With %L1 mA through the backlight, its voltage</source>
        <translation>背光通以 %L1 mA 电流，测量其电压</translation>
    </message>
    <message>
        <source>With %L1 mA through the backlight, its current</source>
        <translation>背光通以 %L1 mA 电流，测量其实际电流</translation>
    </message>
    <message>
        <source>With %L1 V across the backlight, its voltage</source>
        <translation>背光两端加 %L1 V，测量其实际电压</translation>
    </message>
    <message>
        <source>With %L1 V across the backlight, its current</source>
        <translation>背光两端加 %L1 V，测量其电流</translation>
    </message>
    <message>
        <source>The module does not show the picture that is sent.</source>
        <translation>模组显示的不是所发送的画面。</translation>
    </message>
    <message>
        <source>No camera has seen the module</source>
        <translation>没有相机拍摄过该模组</translation>
    </message>
    <message>
        <source>The camera has no flat frame from a calibration</source>
        <translation>相机没有校准用的平场图像</translation>
    </message>
    <message>
        <source>The camera&apos;s calibration %L1 does not hold today: it runs from %L2 to %L3</source>
        <translation>相机校准 %L1 今天不在有效期内：有效期为 %L2 至 %L3</translation>
    </message>
    <message>
        <source>The camera was calibrated without a reference luminance</source>
        <translation>相机校准时没有参考亮度</translation>
    </message>
    <message>
        <source>With a luminance meter, measure the centre of &apos;%1&apos;</source>
        <translation>用亮度计测量“%1”画面的中心</translation>
    </message>
    <message>
        <source>With a luminance meter, measure nine points of &apos;%1&apos;, and give %2</source>
        <translation>用亮度计测量“%1”画面的九个点，并给出 %2</translation>
    </message>
    <message>
        <source>With a luminance meter, divide the luminance of &apos;%1&apos; by that of &apos;%2&apos;</source>
        <translation>用亮度计测量，以“%1”画面的亮度除以“%2”画面的亮度</translation>
    </message>
    <message>
        <source>Note the luminance at the centre now.</source>
        <translation>现在请记下中心亮度。</translation>
    </message>
    <message>
        <source>Is it noted?</source>
        <translation>是否已记下？</translation>
    </message>
    <message>
        <source>Nobody noted the brightest picture&apos;s luminance.</source>
        <translation>无人记录最亮画面的亮度。</translation>
    </message>
    <message>
        <source>Time the light from 10% to 90% of its change, %1</source>
        <translation>测量亮度变化从 10% 到 90% 的时间（%1）</translation>
    </message>
    <message>
        <source>The photodiode saw no clear step.</source>
        <translation>光电二极管未测到明显的亮度跳变。</translation>
    </message>
    <message>
        <source>Aim it at the module, check its gain, and keep other light out.</source>
        <translation>请将其对准模组，检查增益，并遮挡杂光。</translation>
    </message>
    <message>
        <source>Give the ripple of &apos;%1&apos; from peak to peak, over its mean</source>
        <translation>给出“%1”画面亮度波动的峰峰值与平均值之比</translation>
    </message>
    <message>
        <source>Is the light of &apos;%1&apos; steady, without flicker?</source>
        <translation>“%1”画面的亮度是否稳定、无闪烁？</translation>
    </message>
    <message>
        <source>The photodiode saw no light.</source>
        <translation>光电二极管未测到光。</translation>
    </message>
    <message>
        <source>Aim it at the module, and check its gain.</source>
        <translation>请将其对准模组，并检查增益。</translation>
    </message>
    <message>
        <source>It is strongest at %L1 Hz.</source>
        <translation>在 %L1 Hz 处最强。</translation>
    </message>
    <message>
        <source>No defect was seen.</source>
        <translation>未发现缺陷。</translation>
    </message>
    <message>
        <source>1 defect was seen.</source>
        <translation>发现 1 处缺陷。</translation>
    </message>
    <message>
        <source>%L1 defects were seen.</source>
        <translation>发现 %L1 处缺陷。</translation>
    </message>
    <message>
        <source>If every unit shows this, the recipe&apos;s &apos;mounting&apos; is wrong, and not the units.</source>
        <translation>若每件产品都如此，则是配方的 &apos;mounting&apos; 有误，而非产品不良。</translation>
    </message>
    <message>
        <source>The picture is as at the typical supply.</source>
        <translation>画面与典型电压下一致。</translation>
    </message>
    <message>
        <source>The picture is not as at the typical supply.</source>
        <translation>画面与典型电压下不一致。</translation>
    </message>
    <message>
        <source>The picture has changed since it was inspected.</source>
        <translation>画面与检验时相比已有变化。</translation>
    </message>
    <message>
        <source>The module may have moved.</source>
        <translation>模组可能已移位。</translation>
    </message>
    <message>
        <source>Seat it firmly, then test again.</source>
        <translation>请放稳后重测。</translation>
    </message>
    <message>
        <source>Nobody did this: %1</source>
        <translation>无人执行此操作：%1</translation>
    </message>
    <message>
        <source>Set the supply for %1 to %L2, limited to %L3.</source>
        <translation>请将 %1 的电源设为 %L2，限流 %L3。</translation>
    </message>
    <message>
        <source>Is it set, with its output off?</source>
        <translation>是否已设好，且输出关闭？</translation>
    </message>
    <message>
        <source>Is it set, and on?</source>
        <translation>是否已设好并打开？</translation>
    </message>
    <message>
        <source>%1 is shorted: it drew %L2 mA, and stood at %L3 V of %L4 V.</source>
        <translation>%1 短路：电流为 %L2 mA，电压为 %L3 V（应为 %L4 V）。</translation>
    </message>
    <message>
        <source>The rails were cut.</source>
        <translation>已切断各路电源。</translation>
    </message>
    <message>
        <source>%1 stood at %L2 V where %L3 V was set, and was cut.</source>
        <translation>%1 为 %L2 V，而设定值为 %L3 V，已切断。</translation>
    </message>
    <message>
        <source>Check the supply, its lead, and the rail&apos;s switch.</source>
        <translation>请检查电源、引线和该电源轨的开关。</translation>
    </message>
    <message>
        <source>Turn the backlight&apos;s supply on.</source>
        <translation>请打开背光电源。</translation>
    </message>
    <message>
        <source>Is it on?</source>
        <translation>是否已打开？</translation>
    </message>
    <message>
        <source>Nobody confirmed that the module has no short, so it stays off.</source>
        <translation>无人确认模组没有短路，故不上电。</translation>
    </message>
    <message>
        <source>The alert line is on, but no meter raised it.</source>
        <translation>告警线有效，但没有电流表发出告警。</translation>
    </message>
    <message>
        <source>Check that wire and its pull-up.</source>
        <translation>请检查该线及其上拉电阻。</translation>
    </message>
    <message>
        <source>%1 rose to its current limit during the test.</source>
        <translation>%1 在测试中达到了限流值。</translation>
    </message>
    <message>
        <source>The lid is open.</source>
        <translation>盖子未合上。</translation>
    </message>
    <message>
        <source>Close it, then test again.</source>
        <translation>请合上后重测。</translation>
    </message>
    <message>
        <source>Put the unit in, and shut the lid to start.</source>
        <translation>请放入产品，合盖即开始。</translation>
    </message>
    <message>
        <source>Shut the lid.</source>
        <translation>请合上盖子。</translation>
    </message>
    <message>
        <source>Is it shut?</source>
        <translation>是否已合上？</translation>
    </message>
    <message>
        <source>The lid was left open.</source>
        <translation>盖子一直未合上。</translation>
    </message>
    <message>
        <source>Waived on this bench by %L1: %L2</source>
        <translation>已由 %L1 在本测试台豁免：%L2</translation>
    </message>
    <message>
        <source>The power was cut at once.</source>
        <translation>已立即断电。</translation>
    </message>
    <message>
        <source>The simulated module objects: %L1.</source>
        <translation>模拟模组报告违规：%L1。</translation>
    </message>
    <message>
        <source>Check the recipe&apos;s timing and its power sequences.</source>
        <translation>请检查配方的时序参数和上下电顺序。</translation>
    </message>
    <message>
        <source>%L1 of %L2 items are clean.</source>
        <translation>%L2 项中有 %L1 项无不良。</translation>
    </message>
    <message>
        <source>The workmanship questions were left out.</source>
        <translation>未进行外观检查。</translation>
    </message>
    <message>
        <source>Nobody answered the workmanship questions.</source>
        <translation>无人回答外观检查问题。</translation>
    </message>
    <message>
        <source>Not met: %1</source>
        <translation>不符合：%1</translation>
    </message>
    <message>
        <source>The test ended at &apos;%1&apos;.</source>
        <translation>测试在“%1”处终止。</translation>
    </message>
    <message>
        <source>The backlight gives no light.</source>
        <translation>背光不亮。</translation>
    </message>
    <message>
        <source>Nobody answered: %1</source>
        <translation>无人回答：%1</translation>
    </message>
    <message>
        <source>The operator answered %1: %2</source>
        <translation>操作员回答“%1”：%2</translation>
    </message>
    <message>
        <source>Nobody gave this value.</source>
        <translation>无人输入此数值。</translation>
    </message>
    <message>
        <source>The unit&apos;s own defect may be the cause.</source>
        <translation>可能是产品自身的缺陷所致。</translation>
    </message>
    <message>
        <source>a thin border, with a solid square at the top left</source>
        <translation>细边框及左上角的实心方块</translation>
    </message>
    <message>
        <source>no dot at all</source>
        <translation>全灭画面</translation>
    </message>
    <message>
        <source>every dot</source>
        <translation>全显画面</translation>
    </message>
    <message>
        <source>a checkerboard of single dots</source>
        <translation>单点棋盘格</translation>
    </message>
    <message>
        <source>the opposite checkerboard</source>
        <translation>反棋盘格</translation>
    </message>
    <message>
        <source>an even %1</source>
        <translation>均匀的 %1 画面</translation>
    </message>
    <message>
        <source>Does the module show %1, with no line or area wrong?</source>
        <translation>模组是否显示 %1，且没有错误的行列或区域？</translation>
    </message>
    <message>
        <source>Send the &apos;%1&apos; pattern from your tester, with %2.</source>
        <translation>请在 %2 下，用测试架发送“%1”画面。</translation>
    </message>
    <message>
        <source>How many squares does the module show?</source>
        <translation>模组上显示几个方块？</translation>
    </message>
    <message>
        <source>Nobody counted the squares on the module.</source>
        <translation>无人清点模组上的方块。</translation>
    </message>
    <message>
        <source>The operator counted %L1 squares where %L2 were sent.</source>
        <translation>操作员数到 %L1 个方块，而实际发送了 %L2 个。</translation>
    </message>
    <message>
        <source>Someone must look again.</source>
        <translation>须重新查看。</translation>
    </message>
    <message>
        <source>%1, is the viewing area free of spots, lines, bubbles, pinholes and wrong dots?</source>
        <translation>%1，可视区内是否没有点状缺陷、线状缺陷、气泡、针孔和异常像素？</translation>
    </message>
    <message>
        <source>%1, is the viewing area free of spots, lines, bubbles, pinholes and wrong dots, but for those already given?</source>
        <translation>%1，除已录入的以外，可视区内是否没有点状缺陷、线状缺陷、气泡、针孔和异常像素？</translation>
    </message>
    <message>
        <source>The operator saw marks, and nobody measured them.</source>
        <translation>操作员看到了缺陷，但无人测量。</translation>
    </message>
    <message>
        <source>While it shows %1</source>
        <translation>显示 %1 时</translation>
    </message>
    <message>
        <source>With the module off</source>
        <translation>模组不通电时</translation>
    </message>
    <message>
        <source>It was inspected by eye.</source>
        <translation>本项为目检。</translation>
    </message>
    <message>
        <source>The pattern is held.</source>
        <translation>画面保持中。</translation>
    </message>
    <message>
        <source>Press Ctrl-C to shut the module down.</source>
        <translation>按 Ctrl-C 使模组下电。</translation>
    </message>
    <message>
        <source>Open the lid.</source>
        <translation>请打开盖子。</translation>
    </message>
    <message>
        <source>Press the middle of each square that appears, until it goes.</source>
        <translation>请按住每个出现的方块的中心，直到它消失。</translation>
    </message>
    <message>
        <source>No touch was felt.</source>
        <translation>未检测到触摸。</translation>
    </message>
    <message>
        <source>Did you press the square?</source>
        <translation>是否已按下方块？</translation>
    </message>
    <message>
        <source>Nobody pressed the targets.</source>
        <translation>无人按压目标点。</translation>
    </message>
    <message>
        <source>The finger never left the panel.</source>
        <translation>手指一直未离开触摸屏。</translation>
    </message>
    <message>
        <source>The touch controller does not answer at I²C address %L1.</source>
        <translation>触摸控制器在 I²C 地址 %L1 无响应。</translation>
    </message>
    <message>
        <source>The touch controller does not answer.</source>
        <translation>触摸控制器无响应。</translation>
    </message>
    <message>
        <source>With no finger on the panel, a touch was reported at %1.</source>
        <translation>无手指接触时，以下位置报出触摸：%1。</translation>
    </message>
    <message>
        <source>No touch was felt at %1.</source>
        <translation>以下位置未检测到触摸：%1。</translation>
    </message>
    <message>
        <source>With no finger near the panel, does your tester stay free of touches?</source>
        <translation>手指远离触摸屏时，测试架是否始终不报触摸？</translation>
    </message>
    <message>
        <source>Does your tester report a touch at the middle, and at each corner and side?</source>
        <translation>触摸中心、各角和各边时，测试架是否都能报点？</translation>
    </message>
    <message>
        <source>The largest distance between a touch at the middle and its report</source>
        <translation>中心处触摸点与报点之间的最大距离</translation>
    </message>
    <message>
        <source>The largest distance between a touch near the edge and its report</source>
        <translation>边缘处触摸点与报点之间的最大距离</translation>
    </message>
    <message>
        <source>No touch was felt there.</source>
        <translation>该处未检测到触摸。</translation>
    </message>
    <message>
        <source>Interruption</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>The program ended during this test, as after a kill or a power cut.</source>
        <translation>程序在本次测试中途终止，如被强制结束或断电。</translation>
    </message>
    <message>
        <source>Not all of the workmanship questions were answered.</source>
        <translation>外观检查问题未全部回答。</translation>
    </message>
    <message>
        <source>The answers also say %L1, which no question took.</source>
        <translation>答案中还有 %L1，但没有与之对应的问题。</translation>
    </message>
    <message>
        <source>The operator saw marks, and not all of them were measured.</source>
        <translation>操作员看到了缺陷，但未全部测量。</translation>
    </message>
    <message>
        <source>The bench was set wrongly, so this proves nothing.</source>
        <translation>测试台设置有误，此结果不能作为依据。</translation>
    </message>
    <message>
        <source>The meter showed %L1.</source>
        <translation>仪表显示 %L1。</translation>
    </message>
    <message>
        <source>That cannot decide the limit (%1).</source>
        <translation>无法据此判定是否符合限值（%1）。</translation>
    </message>
    <message>
        <source>Use another range or meter.</source>
        <translation>请换用其他量程或仪表。</translation>
    </message>
    <message>
        <source>%L1 cannot be true.</source>
        <translation>%L1 不可能是真实读数。</translation>
    </message>
    <message>
        <source>Take the cap off the meter, and check that the module is lit.</source>
        <translation>请取下亮度计的镜头盖，并确认模组已点亮。</translation>
    </message>
    <message>
        <source>Divide the brighter reading by the darker one.</source>
        <translation>请用较亮的读数除以较暗的读数。</translation>
    </message>
    <message>
        <source>Check the meter&apos;s fuse and its range.</source>
        <translation>请检查仪表的保险丝和量程。</translation>
    </message>
    <message>
        <source>If it is too coarse, give a bound such as &lt;0.01.</source>
        <translation>若分辨率不够，请输入界限值，如 &lt;0.01。</translation>
    </message>
    <message>
        <source>No liquid crystal is that fast.</source>
        <translation>液晶的响应不可能这么快。</translation>
    </message>
    <message>
        <source>If it is in seconds, type s after it.</source>
        <translation>若单位是秒，请在数值后输入 s。</translation>
    </message>
    <message>
        <source>Give it in percent, not as a fraction.</source>
        <translation>请输入百分数，不要输入小数比例。</translation>
    </message>
    <message>
        <source>Check the reading and its unit.</source>
        <translation>请检查读数及其单位。</translation>
    </message>
    <message>
        <source>The meter&apos;s leads may be swapped.</source>
        <translation>表笔可能接反了。</translation>
    </message>
    <message>
        <source>The photograph&apos;s region is %L1 × %L2 mm, and the viewing area is only %L3 × %L4 mm.</source>
        <translation>照片的区域为 %L1 × %L2 mm，而可视区只有 %L3 × %L4 mm。</translation>
    </message>
    <message>
        <source>Check the region and its width.</source>
        <translation>请检查区域及其宽度。</translation>
    </message>
    <message>
        <source>The photograph&apos;s file is too large to attach, so it is kept as a JPEG.</source>
        <translation>照片文件过大，无法作为附件，已改存为 JPEG。</translation>
    </message>
    <message>
        <source>This photograph was already given for %L1.</source>
        <translation>此照片已用于 %L1。</translation>
    </message>
    <message>
        <source>Check that it shows this unit.</source>
        <translation>请确认照片拍的是本件产品。</translation>
    </message>
    <message>
        <source>The mark at x %L1, y %L2 mm is outside the viewing area, and does not count.</source>
        <translation>位于 x %L1，y %L2 mm 的缺陷在可视区之外，不计入。</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>spot</source>
        <translation>点状缺陷</translation>
    </message>
    <message>
        <source>line</source>
        <translation>线状缺陷</translation>
    </message>
    <message>
        <source>bubble</source>
        <translation>气泡</translation>
    </message>
    <message>
        <source>lit_spot</source>
        <translation>显示黑白点</translation>
    </message>
    <message>
        <source>lit spot</source>
        <translation>显示黑白点</translation>
    </message>
    <message>
        <source>pinhole</source>
        <translation>针孔</translation>
    </message>
    <message>
        <source>bite</source>
        <translation>像素缺口</translation>
    </message>
    <message>
        <source>bulge</source>
        <translation>像素凸出</translation>
    </message>
    <message>
        <source>bridge</source>
        <translation>像素粘连</translation>
    </message>
    <message>
        <source>missing_dot</source>
        <translation>缺划</translation>
    </message>
    <message>
        <source>missing dot</source>
        <translation>缺划</translation>
    </message>
    <message>
        <source>bright_dot</source>
        <translation>亮点</translation>
    </message>
    <message>
        <source>bright dot</source>
        <translation>亮点</translation>
    </message>
    <message>
        <source>dark_dot</source>
        <translation>暗点</translation>
    </message>
    <message>
        <source>dark dot</source>
        <translation>暗点</translation>
    </message>
    <message>
        <source>missing_line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>missing line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>mura</source>
        <translation>显示不均</translation>
    </message>
    <message>
        <source>dust</source>
        <translation>灰尘</translation>
    </message>
    <message>
        <source>wrong_image</source>
        <translation>显示错误</translation>
    </message>
    <message>
        <source>wrong image</source>
        <translation>显示错误</translation>
    </message>
    <message>
        <source>no_display</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>The size is too close to the limit to decide.</source>
        <translation>尺寸太接近限值，无法判定。</translation>
    </message>
    <message>
        <source>The measured size is within the limit, but too close to it to decide.</source>
        <translation>测得的尺寸在限值内，但太接近限值，无法判定。</translation>
    </message>
    <message>
        <source>The bench or the module's design may cause this.</source>
        <translation>这可能是测试台或模组的设计造成的。</translation>
    </message>
    <message>
        <source>Look at the picture.</source>
        <translation>请查看图片。</translation>
    </message>
    <message>
        <source>unexplained</source>
        <translation>不明痕迹</translation>
    </message>
    <message>
        <source>Compare the unit with a good one.</source>
        <translation>请与良品比较。</translation>
    </message>
    <message>
        <source>The least contrast of a mark under the side lamp.</source>
        <translation>侧光下痕迹的最小对比度。</translation>
    </message>
    <message>
        <source>The least light of a mark on a TFT's black, as a share of white.</source>
        <translation>TFT 黑画面上痕迹的最小亮度，以占白画面的比例计。</translation>
    </message>
    <message>
        <source>A mark must be so many standard deviations above noise and grain.</source>
        <translation>痕迹须高出噪声和颗粒纹理的标准差倍数。</translation>
    </message>
    <message>
        <source>A frame is too rough to search if noise hides marks of this contrast.</source>
        <translation>若噪声掩盖了此对比度的痕迹，则该帧过于粗糙，无法检查。</translation>
    </message>
    <message>
        <source>A mark that holds back less of the backlight than this may be a reflection.</source>
        <translation>遮挡背光少于此比例的痕迹可能是反光。</translation>
    </message>
    <message>
        <source>A mark whose edge is more blurred than this may not be on the glass.</source>
        <translation>边缘比此值更模糊的痕迹可能不在玻璃上。</translation>
    </message>
    <message>
        <source>A longer mark is never dust, however it shines.</source>
        <translation>长于此值的痕迹无论多亮都不算灰尘。</translation>
    </message>
    <message>
        <source>A dot is dead if it switches less than this share of its neighbours' step.</source>
        <translation>变化量小于相邻点变化量的此比例时，该点为坏点。</translation>
    </message>
    <message>
        <source>A row, column or block that differs by this much is a missing line.</source>
        <translation>差异达到此值的行、列或区块判为缺线。</translation>
    </message>
    <message>
        <source>A row, column or block that differs by this much needs a review.</source>
        <translation>差异达到此值的行、列或区块需要复判。</translation>
    </message>
    <message>
        <source>A dot that differs by this much in any one pattern needs a review.</source>
        <translation>在任一画面中差异达到此值的点需要复判。</translation>
    </message>
    <message>
        <source>1 finds the soft patches that people only just notice. 2 needs twice that contrast.</source>
        <translation>为 1 时可发现人眼刚能察觉的模糊斑块；为 2 时需要两倍的对比度。</translation>
    </message>
    <message>
        <source>The natural logarithm of the lightest part over the darkest that needs no review.</source>
        <translation>无需复判的最亮处与最暗处之比的自然对数。</translation>
    </message>
    <message>
        <source>At most this share of the pattern before is put down to slow liquid crystal.</source>
        <translation>前一画面的残留不超过此比例时，视为液晶响应慢。</translation>
    </message>
    <message>
        <source>Bands of at most this contrast are put down to the camera's shutter.</source>
        <translation>对比度不超过此值的条带视为相机快门造成。</translation>
    </message>
    <message>
        <source>A unit may differ from the reference so many times as much as the good units did.</source>
        <translation>产品与示教基准的差异可达良品差异的倍数。</translation>
    </message>
    <message>
        <source>The natural logarithm of the most that a pattern's light may differ from the reference.</source>
        <translation>画面亮度与示教基准之比的最大允许值的自然对数。</translation>
    </message>
    <message>
        <source>The scale is %1 px/mm, and was %2 px/mm when it was taught.</source>
        <translation>比例为 %1 px/mm，示教时为 %2 px/mm。</translation>
    </message>
    <message>
        <source>The blur is %1 px, and was %2 px when it was taught.</source>
        <translation>模糊度为 %1 px，示教时为 %2 px。</translation>
    </message>
    <message>
        <source>The camera has turned by %1° since it was taught.</source>
        <translation>示教后相机转动了 %1°。</translation>
    </message>
    <message>
        <source>The front lamp gives %1% of the light that it gave when it was taught.</source>
        <translation>正面光源的亮度为示教时的 %1%。</translation>
    </message>
    <message>
        <source>the light is %1% of the good units'</source>
        <translation>亮度为良品的 %1%</translation>
    </message>
    <message>
        <source>the contrast is far lower than the good units'</source>
        <translation>对比度远低于良品</translation>
    </message>
    <message>
        <source>the picture is too rough to search</source>
        <translation>图像过于粗糙，无法检查</translation>
    </message>
    <message>
        <source>the bezel covers %1 mm of the viewing area</source>
        <translation>边框遮住了可视区 %1 mm</translation>
    </message>
    <message>
        <source>dots differ from their neighbours</source>
        <translation>有点与相邻点不同</translation>
    </message>
    <message>
        <source>weak in rows %1 to %2, columns %3 to %4</source>
        <translation>第 %1 至 %2 行、第 %3 至 %4 列显示偏弱</translation>
    </message>
    <message>
        <source>contrast %1%</source>
        <translation>对比度 %1%</translation>
    </message>
    <message>
        <source>it is out of focus</source>
        <translation>不在焦面上</translation>
    </message>
    <message>
        <source>it lies along the edge</source>
        <translation>紧贴边缘</translation>
    </message>
    <message>
        <source>it may be a track</source>
        <translation>可能是走线</translation>
    </message>
    <message>
        <source>it may be a texture</source>
        <translation>可能是纹理</translation>
    </message>
    <message>
        <source>it may be a reflection</source>
        <translation>可能是反光</translation>
    </message>
    <message>
        <source>the picture has frozen</source>
        <translation>画面已卡住</translation>
    </message>
    <message>
        <source>it may be the shutter's band</source>
        <translation>可能是快门条带</translation>
    </message>
    <message>
        <source>the texture is rougher than the good units'</source>
        <translation>纹理比良品粗糙</translation>
    </message>
    <message>
        <source>A fainter mark in a photograph may be a smear or a reflection, and cannot fail a unit.</source>
        <translation>照片中更淡的痕迹可能是污迹或反光，不能判产品不合格。</translation>
    </message>
    <message>
        <source>A photograph whose texture would hide a mark of this contrast is too rough to search.</source>
        <translation>若纹理会掩盖此对比度的痕迹，则照片过于粗糙，无法检查。</translation>
    </message>
    <message>
        <source>A photographed dot is doubtful from this share of the way to the wrong level.</source>
        <translation>照片中的点偏向错误亮度达到此比例时为存疑。</translation>
    </message>
    <message>
        <source>A photographed dot is wrong from this share of the way to the wrong level.</source>
        <translation>照片中的点偏向错误亮度达到此比例时为错误。</translation>
    </message>
    <message>
        <source>Mura in a photograph is found from this many times the contrast that people only just notice.</source>
        <translation>照片中的云斑达到人眼刚能察觉的对比度的此倍数时被检出。</translation>
    </message>
    <message>
        <source>The least contrast of a mark in a photograph, as a share of the range from black to white.</source>
        <translation>照片中痕迹的最小对比度，以占黑到白范围的比例计。</translation>
    </message>
    <message>
        <source>a long, faint line</source>
        <translation>一条长而淡的线</translation>
    </message>
    <message>
        <source>black is nearly as light as grey</source>
        <translation>黑画面几乎与灰画面一样亮</translation>
    </message>
    <message>
        <source>Unproven marks may break this rule too.</source>
        <translation>未证实的痕迹也可能违反此规则。</translation>
    </message>
    <message>
        <source>Other samples have the same mark, so every unit with it will pass.</source>
        <translation>其他样本也有同样的痕迹，因此带有该痕迹的产品都会通过。</translation>
    </message>
    <message>
        <source>no display</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>review</source>
        <translation>待复判</translation>
    </message>
    <message>
        <source>fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>error</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>major</source>
        <translation>严重</translation>
    </message>
    <message>
        <source>minor</source>
        <translation>轻微</translation>
    </message>
    <message>
        <source>total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>at x %L1, y %L2 mm</source>
        <translation>位于 x %L1，y %L2 mm</translation>
    </message>
    <message>
        <source>at row %L1</source>
        <translation>位于第 %L1 行</translation>
    </message>
    <message>
        <source>at column %L1</source>
        <translation>位于第 %L1 列</translation>
    </message>
    <message>
        <source>at row %L1, column %L2</source>
        <translation>位于第 %L1 行第 %L2 列</translation>
    </message>
    <message>
        <source>at row %L1, column %L2 R</source>
        <translation>位于第 %L1 行第 %L2 列（红）</translation>
    </message>
    <message>
        <source>at row %L1, column %L2 G</source>
        <translation>位于第 %L1 行第 %L2 列（绿）</translation>
    </message>
    <message>
        <source>at row %L1, column %L2 B</source>
        <translation>位于第 %L1 行第 %L2 列（蓝）</translation>
    </message>
    <message>
        <source>rows %L1 to %L2</source>
        <translation>第 %L1 至 %L2 行</translation>
    </message>
    <message>
        <source>columns %L1 to %L2</source>
        <translation>第 %L1 至 %L2 列</translation>
    </message>
    <message>
        <source>1 defect</source>
        <translation>1 处缺陷</translation>
    </message>
    <message>
        <source>%L1 defects</source>
        <translation>%L1 处缺陷</translation>
    </message>
    <message>
        <source>any size</source>
        <translation>任意尺寸</translation>
    </message>
    <message>
        <source>L ≤ %L1 mm and W ≤ %L2 mm</source>
        <translation>L ≤ %L1 mm 且 W ≤ %L2 mm</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>不大于 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>不小于 %1</translation>
    </message>
    <message>
        <source>typically %1</source>
        <translation>典型值 %1</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不设限</translation>
    </message>
    <message>
        <source>at most %L1 in any circle %L2 mm across</source>
        <translation>任一直径 %L2 mm 的圆内最多 %L1 处</translation>
    </message>
    <message>
        <source>at least %L1 mm apart</source>
        <translation>间距不小于 %L1 mm</translation>
    </message>
    <message>
        <source>more than %L1 mm apart</source>
        <translation>间距大于 %L1 mm</translation>
    </message>
    <message>
        <source>a %1 counts as a %2</source>
        <translation>%1 按 %2 计</translation>
    </message>
    <message>
        <source>a %1 wider than %L2 mm counts as a %3</source>
        <translation>宽度大于 %L2 mm 的 %1 按 %3 计</translation>
    </message>
    <message>
        <source>none allowed</source>
        <translation>不允许</translation>
    </message>
    <message>
        <source>%L1 allowed</source>
        <translation>允许 %L1 处</translation>
    </message>
    <message>
        <source>%1 in the row %2, which allows %L3.</source>
        <translation>%1 属于 %2 一档，该档允许 %L3 处。</translation>
    </message>
    <message>
        <source>%1 in all, of %L2 allowed.</source>
        <translation>合计 %1，允许 %L2 处。</translation>
    </message>
    <message>
        <source>%1 lie too densely: %2.</source>
        <translation>%1 过于密集：%2。</translation>
    </message>
    <message>
        <source>%1 lie too close: they must be %2.</source>
        <translation>%1 相距过近：要求 %2。</translation>
    </message>
    <message>
        <source>%1 lie side by side in a row, which is not allowed.</source>
        <translation>%1 在同一行中相邻，不允许。</translation>
    </message>
    <message>
        <source>Found %1.</source>
        <translation>发现 %1。</translation>
    </message>
    <message>
        <source>Found %L1 defects, among them %2.</source>
        <translation>发现 %L1 处缺陷，其中有 %2。</translation>
    </message>
    <message>
        <source>None is allowed.</source>
        <translation>不允许有此缺陷。</translation>
    </message>
    <message>
        <source>The limit is %1.</source>
        <translation>限值为 %1。</translation>
    </message>
    <message>
        <source>Each size of a chip must be above 0, and in millimetres.</source>
        <translation>崩边的各尺寸必须大于 0，单位为毫米。</translation>
    </message>
    <message>
        <source>Found x %L1 mm, y %L2 mm, z %L3 mm, on a long side.</source>
        <translation>长边上测得 x %L1 mm，y %L2 mm，z %L3 mm。</translation>
    </message>
    <message>
        <source>Found x %L1 mm, y %L2 mm, z %L3 mm, on a short side.</source>
        <translation>短边上测得 x %L1 mm，y %L2 mm，z %L3 mm。</translation>
    </message>
    <message>
        <source>Their lengths count together.</source>
        <translation>其长度累加计算。</translation>
    </message>
    <message>
        <source>%1 are too close to a limit to call.</source>
        <translation>%1 过于接近限值，无法判定。</translation>
    </message>
    <message>
        <source>The instrument gave no number.</source>
        <translation>仪器未给出数值。</translation>
    </message>
    <message>
        <source>Check it, then test again.</source>
        <translation>请检查后重测。</translation>
    </message>
    <message>
        <source>%L1 is below the minimum of %L2.</source>
        <translation>%L1，低于下限 %L2。</translation>
    </message>
    <message>
        <source>%L1 is above the maximum of %L2.</source>
        <translation>%L1，高于上限 %L2。</translation>
    </message>
    <message>
        <source>%L1 is too close to its limit (%2) to call.</source>
        <translation>%L1，过于接近限值（%2），无法判定。</translation>
    </message>
    <message>
        <source>No table judges this defect: %1</source>
        <translation>没有适用于此缺陷的判定表：%1</translation>
    </message>
    <message>
        <source>This defect lacks a position or a size: %1</source>
        <translation>此缺陷缺少位置或尺寸：%1</translation>
    </message>
    <message>
        <source>These are the first %L1 of %L2 chips.</source>
        <translation>以上是 %L2 处崩边中的前 %L1 处。</translation>
    </message>
    <message>
        <source>Chip %L1 breaks the limit.</source>
        <translation>第 %L1 处崩边超出限值。</translation>
    </message>
    <message>
        <source>These marks are from different pictures or by eye.</source>
        <translation>这些缺陷来自不同的图片或目检。</translation>
    </message>
    <message>
        <source>Check that none is counted twice.</source>
        <translation>请确认没有重复计数。</translation>
    </message>
    <message>
        <source>By clause %1, a %2 wider than %L3 mm counts as a %4.</source>
        <translation>按条款 %1，宽度大于 %L3 mm 的 %2 按 %4 计。</translation>
    </message>
    <message>
        <source>By clause %1, a %2 counts as a %3.</source>
        <translation>按条款 %1，%2 按 %3 计。</translation>
    </message>
</context>
<context>
    <name>Lots</name>
    <message>
        <source>1 unit</source>
        <translation>1 件</translation>
    </message>
    <message>
        <source>%L1 units</source>
        <translation>%L1 件</translation>
    </message>
    <message>
        <source>%L1 of %2 tested had a %3 defect, and the %4 plan rejects at %L5</source>
        <translation>已检 %2 中 %L1 件有 %3 缺陷，%4 缺陷方案的拒收数为 %L5</translation>
    </message>
    <message>
        <source>%L1 of %2 tested had a defect, and the total plan rejects at %L3</source>
        <translation>已检 %2 中 %L1 件有缺陷，合计方案的拒收数为 %L3</translation>
    </message>
    <message>
        <source>The sample has %L1 of its %2.</source>
        <translation>样本量 %2，已检 %L1 件。</translation>
    </message>
    <message>
        <source>The sample has %L1 of its %2, and %3 waits for a person&apos;s decision.</source>
        <translation>样本量 %2，已检 %L1 件，有 %3 待复判。</translation>
    </message>
    <message>
        <source>The sample has %L1 of its %2, and %3 wait for a person&apos;s decision.</source>
        <translation>样本量 %2，已检 %L1 件，有 %3 待复判。</translation>
    </message>
    <message>
        <source>The lot has no sampling plan.</source>
        <translation>该批没有抽样方案。</translation>
    </message>
    <message>
        <source>Every sample is complete, and no class reached its reject number.</source>
        <translation>样本均已检完，各等级均未达到拒收数。</translation>
    </message>
    <message>
        <source>The lot was closed before it was decided, so it is not accepted.</source>
        <translation>该批在判定前已关闭，故不予接收。</translation>
    </message>
    <message>
        <source>The lot is not closed yet, so this is not final.</source>
        <translation>该批尚未关闭，此结果不是最终结果。</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常检验</translation>
    </message>
    <message>
        <source>tightened</source>
        <translation>加严检验</translation>
    </message>
    <message>
        <source>reduced</source>
        <translation>放宽检验</translation>
    </message>
    <message>
        <source>Settled as %1 on %L2 by %L3: %4</source>
        <translation>%L3 于 %L2 复判为 %1：%4</translation>
    </message>
    <message>
        <source>Settled as %1 on %L2 by %L3 (not signed in): %4</source>
        <translation>%L3（未登录）于 %L2 复判为 %1：%4</translation>
    </message>
    <message>
        <source>Overridden to %1 on %L2 by %L3: %L4</source>
        <translation>%L3 于 %L2 改判为 %1：%L4</translation>
    </message>
    <message>
        <source>Overridden to %1 on %L2 by %L3 (not signed in): %L4</source>
        <translation>%L3（未登录）于 %L2 改判为 %1：%L4</translation>
    </message>
    <message>
        <source>A defect was added on %L1 by %L2: %3</source>
        <translation>%L2 于 %L1 补录缺陷：%3</translation>
    </message>
    <message>
        <source>A defect was added on %L1 by %L2 (not signed in): %3</source>
        <translation>%L2（未登录）于 %L1 补录缺陷：%3</translation>
    </message>
    <message>
        <source>Left for another test on %L1 by %L2: %3</source>
        <translation>%L2 于 %L1 决定重测：%3</translation>
    </message>
    <message>
        <source>Left for another test on %L1 by %L2 (not signed in): %3</source>
        <translation>%L2（未登录）于 %L1 决定重测：%3</translation>
    </message>
    <message>
        <source>%1 was rejected.</source>
        <translation>%1 判为不合格。</translation>
    </message>
    <message>
        <source>%1 was accepted.</source>
        <translation>%1 判为合格。</translation>
    </message>
    <message>
        <source>%1 was rejected. %L2</source>
        <translation>%1 判为不合格。%L2</translation>
    </message>
    <message>
        <source>%1 was accepted. %L2</source>
        <translation>%1 判为合格。%L2</translation>
    </message>
    <message>
        <source>The ruler read %L1 mm.</source>
        <translation>标尺读数为 %L1 mm。</translation>
    </message>
    <message>
        <source>The ruler read %L1 mm. %L2</source>
        <translation>标尺读数为 %L1 mm。%L2</translation>
    </message>
    <message>
        <source>That kind of defect cannot be given for this panel.</source>
        <translation>这种屏不能录入该类缺陷。</translation>
    </message>
    <message>
        <source>A dot lies in rows 0 to %L1 and columns 0 to %L2, and on a TFT it has a colour.</source>
        <translation>像素的行号为 0 至 %L1，列号为 0 至 %L2；TFT 还须指定颜色。</translation>
    </message>
    <message>
        <source>A mark needs a position, and a length and a width above 0, in millimetres.</source>
        <translation>缺陷须有位置，且长度和宽度大于 0，单位为毫米。</translation>
    </message>
    <message>
        <source>Lot %L1 has no unit %L2.</source>
        <translation>批 %L1 中没有产品 %L2。</translation>
    </message>
    <message>
        <source>It may break %1 (%2).</source>
        <translation>可能不符合 %1（%2）。</translation>
    </message>
    <message>
        <source>It breaks %1 (%2).</source>
        <translation>不符合 %1（%2）。</translation>
    </message>
    <message>
        <source>It is allowed.</source>
        <translation>在允许范围内。</translation>
    </message>
    <message>
        <source>The %1 is blank.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>The %1 %L2 is longer than %L3 bytes.</source>
        <translation>%1 %L2 超过 %L3 字节。</translation>
    </message>
    <message>
        <source>The %1 %L2 holds a character that cannot be printed.</source>
        <translation>%1 %L2 含有不可打印的字符。</translation>
    </message>
    <message>
        <source>name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>serial</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>operator&apos;s name</source>
        <translation>操作员姓名</translation>
    </message>
    <message>
        <source>lot&apos;s name</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>module&apos;s name</source>
        <translation>模组名称</translation>
    </message>
    <message>
        <source>calibration&apos;s name</source>
        <translation>校准名称</translation>
    </message>
    <message>
        <source>The serial %L1 does not have this module&apos;s form, %L2.</source>
        <translation>序列号 %L1 不符合该模组的格式 %L2。</translation>
    </message>
    <message>
        <source>Scan it again; if it stays wrong, check the keyboard layout and turn off the input method.</source>
        <translation>请重新扫描；若仍不对，请检查键盘布局并关闭输入法。</translation>
    </message>
    <message>
        <source>A lot holds from 1 to %L1 units, not %L2.</source>
        <translation>批量须为 1 至 %L1 件，不能是 %L2。</translation>
    </message>
    <message>
        <source>%L1: there is no lot %L2.</source>
        <translation>%L1：没有批 %L2。</translation>
    </message>
    <message>
        <source>`lcmqa lot list` shows those that it has.</source>
        <translation>可用 `lcmqa lot list` 查看已有的批。</translation>
    </message>
    <message>
        <source>Lot %L1 was closed by %L2 at %L3, and cannot change.</source>
        <translation>批 %L1 已由 %L2 于 %L3 关闭，不能更改。</translation>
    </message>
    <message>
        <source>%L1: holds %2 results, and takes no %3 ones, so that a demonstration never enters a supplier&apos;s history.</source>
        <translation>%L1：存放的是 %2 结果，不接受 %3 结果，以免演示数据混入供应商的质量记录。</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>real</source>
        <translation>真实</translation>
    </message>
    <message>
        <source>Use another database.</source>
        <translation>请使用另一个数据库。</translation>
    </message>
    <message>
        <source>Every test of %L1 ended in a station error.</source>
        <translation>%L1 的每次测试都因工位异常而终止。</translation>
    </message>
    <message>
        <source>Test it again.</source>
        <translation>请重测。</translation>
    </message>
    <message>
        <source>If the unit itself is the cause, an override can fail it.</source>
        <translation>若原因在产品本身，可改判为不合格。</translation>
    </message>
    <message>
        <source>%L1 is not in review: its verdict is %2.</source>
        <translation>%L1 不是待复判状态：其判定为 %2。</translation>
    </message>
    <message>
        <source>Only an override changes that.</source>
        <translation>只有改判才能更改。</translation>
    </message>
    <message>
        <source>%L1 has no verdict to override.</source>
        <translation>%L1 尚无可改判的判定。</translation>
    </message>
    <message>
        <source>Settle its review.</source>
        <translation>请先复判。</translation>
    </message>
    <message>
        <source>%L1: there is already a lot %L2.</source>
        <translation>%L1：批 %L2 已存在。</translation>
    </message>
    <message>
        <source>Give this one another name.</source>
        <translation>请另取批号。</translation>
    </message>
    <message>
        <source>Lot %L1 was closed by %L2 during this test.</source>
        <translation>批 %L1 在本次测试期间已被 %L2 关闭。</translation>
    </message>
    <message>
        <source>The test is kept, but does not count.</source>
        <translation>本次测试已保存，但不计入。</translation>
    </message>
    <message>
        <source>A person&apos;s decision is recorded with one.</source>
        <translation>人工判定必须注明原因。</translation>
    </message>
    <message>
        <source>%L1: there is no run %L2.</source>
        <translation>%L1：没有测试记录 %L2。</translation>
    </message>
    <message>
        <source>The lot is on hold (%1).</source>
        <translation>该批已暂扣（%1）。</translation>
    </message>
    <message>
        <source>The lot is on hold (%L1).</source>
        <translation>该批已暂扣（%L1）。</translation>
    </message>
    <message>
        <source>A QA engineer must clear it or reject it.</source>
        <translation>须由 QA 工程师解除暂扣或拒收。</translation>
    </message>
    <message>
        <source>The lot has %L1 serials but only %2.</source>
        <translation>该批有 %L1 个序列号，而批量只有 %2。</translation>
    </message>
    <message>
        <source>Withdraw the wrong ones.</source>
        <translation>请撤销错误的序列号。</translation>
    </message>
    <message>
        <source>A QA engineer rejected the lot for a fault of the delivery.</source>
        <translation>QA 工程师因来料问题拒收了该批。</translation>
    </message>
    <message>
        <source>Lot %L1 is not on hold.</source>
        <translation>批 %L1 未被暂扣。</translation>
    </message>
    <message>
        <source>A hold is recorded with one.</source>
        <translation>暂扣必须注明原因。</translation>
    </message>
    <message>
        <source>A note is recorded with one.</source>
        <translation>备注必须填写内容。</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>file&apos;s name</source>
        <translation>文件名</translation>
    </message>
    <message>
        <source>Settled as %1 on %L2 by %L3: %L4</source>
        <translation>%L3 于 %L2 复判为 %1：%L4</translation>
    </message>
    <message>
        <source>Settled as %1 on %L2 by %L3 (not signed in): %L4</source>
        <translation>%L3（未登录）于 %L2 复判为 %1：%L4</translation>
    </message>
    <message>
        <source>%L1 was rejected.</source>
        <translation>%L1 判为不合格。</translation>
    </message>
    <message>
        <source>%L1 was accepted.</source>
        <translation>%L1 判为合格。</translation>
    </message>
    <message>
        <source>%L1 was rejected. %L2</source>
        <translation>%L1 判为不合格。%L2</translation>
    </message>
    <message>
        <source>%L1 was accepted. %L2</source>
        <translation>%L1 判为合格。%L2</translation>
    </message>
    <message>
        <source>It is to be cleaned and tested again.</source>
        <translation>须清洁后重测。</translation>
    </message>
    <message>
        <source>It is to be cleaned and tested again. %L1</source>
        <translation>须清洁后重测。%L1</translation>
    </message>
    <message>
        <source>Withdrawn on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 撤销：%L3</translation>
    </message>
    <message>
        <source>Withdrawn on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 撤销：%L3</translation>
    </message>
    <message>
        <source>Something new is known about %L1.</source>
        <translation>%L1 有了新的记录。</translation>
    </message>
    <message>
        <source>Review it again.</source>
        <translation>请重新复判。</translation>
    </message>
    <message>
        <source>x %L1, y %L2 mm is not on the glass.</source>
        <translation>x %L1，y %L2 mm 不在玻璃范围内。</translation>
    </message>
    <message>
        <source>Give the place in millimetres from the first dot.</source>
        <translation>位置请从第一个像素算起，单位为毫米。</translation>
    </message>
    <message>
        <source>No test of %L1 was completed.</source>
        <translation>%L1 没有一次完整的测试。</translation>
    </message>
    <message>
        <source>Its defect is set aside, and it must be tested again.</source>
        <translation>其缺陷不再计入，但必须重测。</translation>
    </message>
    <message>
        <source>This also passes steps of %L1 that nobody measured.</source>
        <translation>这也会将 %L1 无人测量的步骤判为合格。</translation>
    </message>
    <message>
        <source>Reports list them.</source>
        <translation>报告中会列出这些步骤。</translation>
    </message>
    <message>
        <source>%L1 has a proven defect, and stays in the lot.</source>
        <translation>%L1 有已确认的缺陷，须留在批中。</translation>
    </message>
    <message>
        <source>If it is one unit under two serials, withdraw the other, or override this one first.</source>
        <translation>若同一件产品用了两个序列号，请撤销另一个，或先改判这一个。</translation>
    </message>
    <message>
        <source>This serial was tested before.</source>
        <translation>此序列号已测过。</translation>
    </message>
    <message>
        <source>With all its tests and rulings, it counts as %1.</source>
        <translation>综合其全部测试和人工判定，计为 %1。</translation>
    </message>
    <message>
        <source>The test of %L1 is still running, and has found a fault.</source>
        <translation>%L1 的测试仍在进行，且已发现问题。</translation>
    </message>
    <message>
        <source>Let it end, then close the lot.</source>
        <translation>请等测试结束后再关闭该批。</translation>
    </message>
    <message>
        <source>The supplier %L1 is new, and is much like %L2.</source>
        <translation>供应商 %L1 是新的，且与 %L2 很相似。</translation>
    </message>
    <message>
        <source>If they are one, close this lot and open it under that name, so that it has one history.</source>
        <translation>若是同一家，请关闭此批并以原有名称重新建批，使其质量记录保持连续。</translation>
    </message>
    <message>
        <source>The supplier %L1 is new, and has no history here.</source>
        <translation>供应商 %L1 是新的，本机没有其质量记录。</translation>
    </message>
    <message>
        <source>This is not the recipe that is in force for %L1.</source>
        <translation>这不是 %L1 的现行配方。</translation>
    </message>
    <message>
        <source>Several lots are named %L1, in different letter case.</source>
        <translation>有多个批名为 %L1，仅大小写不同。</translation>
    </message>
    <message>
        <source>Give the name exactly.</source>
        <translation>请输入准确的批号。</translation>
    </message>
    <message>
        <source>This label has no lot number.</source>
        <translation>此标签上没有批号。</translation>
    </message>
    <message>
        <source>Type the lot&apos;s name.</source>
        <translation>请手工输入批号。</translation>
    </message>
    <message>
        <source>The label says %1, and the lot has %L2.</source>
        <translation>标签上的数量为 %1，而批量为 %L2。</translation>
    </message>
    <message>
        <source>This label has no serial.</source>
        <translation>此标签上没有序列号。</translation>
    </message>
    <message>
        <source>It may be the carton&apos;s: scan the unit&apos;s own label.</source>
        <translation>可能是外箱标签：请扫描产品自身的标签。</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the serial %L1, and its last digits are lost.</source>
        <translation>序列号 %L1 已被电子表格舍入，末尾几位丢失。</translation>
    </message>
    <message>
        <source>Scan the unit&apos;s own label.</source>
        <translation>请扫描产品自身的标签。</translation>
    </message>
    <message>
        <source>The label names the part %L1, and the lot is of %L2.</source>
        <translation>标签上的型号为 %L1，而该批的型号为 %L2。</translation>
    </message>
    <message>
        <source>If it is another type, put the lot on hold.</source>
        <translation>若确为其他型号，请暂扣该批。</translation>
    </message>
    <message>
        <source>The serial %L1 looks like %L2, which this lot already has.</source>
        <translation>序列号 %L1 与该批已有的 %L2 很相似。</translation>
    </message>
    <message>
        <source>If they are one unit, withdraw the wrong serial.</source>
        <translation>若是同一件产品，请撤销错误的序列号。</translation>
    </message>
    <message>
        <source>The serial %L1 is unlike the lot&apos;s others, such as %L2.</source>
        <translation>序列号 %L1 与该批其他序列号（如 %L2）的格式不同。</translation>
    </message>
    <message>
        <source>Check the scanner&apos;s keyboard layout, and turn off the input method.</source>
        <translation>请检查扫码枪的键盘布局，并关闭输入法。</translation>
    </message>
    <message>
        <source>With %L1, the lot has more serials than units.</source>
        <translation>加上 %L1 后，该批的序列号数超过了批量。</translation>
    </message>
    <message>
        <source>It is not accepted until the wrong ones are withdrawn.</source>
        <translation>撤销错误的序列号之前，该批不予接收。</translation>
    </message>
    <message>
        <source>The label gives both %L1 and %L2 for one field.</source>
        <translation>标签的同一字段有 %L1 和 %L2 两个值。</translation>
    </message>
    <message>
        <source>Scan the label of one unit.</source>
        <translation>请扫描单件产品的标签。</translation>
    </message>
    <message>
        <source>The scan is a label whose fields cannot be told apart.</source>
        <translation>无法区分所扫标签的各个字段。</translation>
    </message>
    <message>
        <source>Set the scanner to send the separators (GS and RS), or type the serial.</source>
        <translation>请将扫码枪设为发送分隔符（GS 和 RS），或手工输入序列号。</translation>
    </message>
    <message>
        <source>The label&apos;s field %L1 starts with no identifier.</source>
        <translation>标签字段 %L1 的开头没有标识符。</translation>
    </message>
    <message>
        <source>Check the scanner&apos;s settings, or type the serial.</source>
        <translation>请检查扫码枪的设置，或手工输入序列号。</translation>
    </message>
    <message>
        <source>The GS1 label cannot be read from %L1 on.</source>
        <translation>GS1 标签自 %L1 起无法读取。</translation>
    </message>
    <message>
        <source>Scan it again, or type the serial.</source>
        <translation>请重新扫描，或手工输入序列号。</translation>
    </message>
    <message>
        <source>The scan is an ISO 15434 label with no fields in format 05, 06 or 12.</source>
        <translation>所扫的 ISO 15434 标签没有 05、06 或 12 格式的字段。</translation>
    </message>
    <message>
        <source>The scan is a label that came through another keyboard layout or an input method.</source>
        <translation>所扫标签的内容被其他键盘布局或输入法改变了。</translation>
    </message>
    <message>
        <source>Set the scanner and the computer to the same layout.</source>
        <translation>请将扫码枪和电脑设为相同的键盘布局。</translation>
    </message>
    <message>
        <source>The scan is a label in a format that is not known.</source>
        <translation>无法识别所扫标签的格式。</translation>
    </message>
    <message>
        <source>Type the serial.</source>
        <translation>请手工输入序列号。</translation>
    </message>
</context>
<context>
    <name>Accounts</name>
    <message>
        <source>There is not enough memory to check a PIN or a badge.</source>
        <translation>内存不足，无法验证 PIN 码或工牌。</translation>
    </message>
    <message>
        <source>There were too many wrong tries.</source>
        <translation>错误次数过多。</translation>
    </message>
    <message>
        <source>Wait %L1 s.</source>
        <translation>请等待 %L1 s。</translation>
    </message>
    <message>
        <source>There must be a QA engineer, or nobody could manage the accounts.</source>
        <translation>必须保留一名 QA 工程师，否则无人能管理账户。</translation>
    </message>
    <message>
        <source>This needs a badge, or a name with its PIN.</source>
        <translation>需要工牌，或姓名加 PIN 码。</translation>
    </message>
    <message>
        <source>This badge is not known.</source>
        <translation>无法识别此工牌。</translation>
    </message>
    <message>
        <source>The name or the PIN is wrong.</source>
        <translation>姓名或 PIN 码错误。</translation>
    </message>
    <message>
        <source>An account needs a PIN or a badge, each of at least %L1 characters.</source>
        <translation>账户须有 PIN 码或工牌，且各不少于 %L1 个字符。</translation>
    </message>
    <message>
        <source>That badge is someone else&apos;s.</source>
        <translation>该工牌属于他人。</translation>
    </message>
    <message>
        <source>There is no account %L1.</source>
        <translation>没有账户 %L1。</translation>
    </message>
    <message>
        <source>This needs a QA engineer.</source>
        <translation>此操作需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is an operator.</source>
        <translation>&apos;%L1&apos; 是操作员。</translation>
    </message>
    <message>
        <source>The lot&apos;s records speak against its acceptance, so this needs a QA engineer.</source>
        <translation>该批的记录不支持接收，因此需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>Revision %L1 of %L2 is released, so a lot on another recipe needs a QA engineer.</source>
        <translation>%L2 的版本 %L1 已发布，用其他配方建批需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>Nobody measured &apos;%1&apos;, so passing it needs a QA engineer.</source>
        <translation>无人测量“%1”，判其合格需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>%L1 may have a defect, so withdrawing it needs a QA engineer.</source>
        <translation>%L1 可能有缺陷，撤销它需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>This bench file waives steps, so its first use or `lcmqa bench approve` needs a QA engineer.</source>
        <translation>此测试台文件豁免了部分步骤，首次使用或执行 `lcmqa bench approve` 需要 QA 工程师权限。</translation>
    </message>
</context>
<context>
    <name>Revisions</name>
    <message>
        <source>No revision of %L1 has been released yet.</source>
        <translation>%L1 尚未发布任何版本。</translation>
    </message>
    <message>
        <source>%L1 has no revision %L2.</source>
        <translation>%L1 没有版本 %L2。</translation>
    </message>
    <message>
        <source>The name %L1 is too like that of %L2.</source>
        <translation>名称 %L1 与 %L2 过于相似。</translation>
    </message>
    <message>
        <source>A revision is recorded with one.</source>
        <translation>保存版本必须注明原因。</translation>
    </message>
    <message>
        <source>A new module.</source>
        <translation>新建模组。</translation>
    </message>
    <message>
        <source>Nothing in %L1 has changed.</source>
        <translation>%L1 没有任何修改。</translation>
    </message>
    <message>
        <source>The replay was stopped.</source>
        <translation>回放已停止。</translation>
    </message>
    <message>
        <source>module: %L1 → %L2</source>
        <translation>module: %L1 → %L2</translation>
    </message>
    <message>
        <source>module: %L1: added %L2</source>
        <translation>module: %L1：新增 %L2</translation>
    </message>
    <message>
        <source>module: %L1: removed %L2</source>
        <translation>module: %L1：删除 %L2</translation>
    </message>
    <message>
        <source>module: %L1: reordered as %L2</source>
        <translation>module: %L1：顺序改为 %L2</translation>
    </message>
    <message>
        <source>standard: %L1 → %L2</source>
        <translation>standard: %L1 → %L2</translation>
    </message>
    <message>
        <source>standard: %L1: added %L2</source>
        <translation>standard: %L1：新增 %L2</translation>
    </message>
    <message>
        <source>standard: %L1: removed %L2</source>
        <translation>standard: %L1：删除 %L2</translation>
    </message>
    <message>
        <source>standard: %L1: reordered as %L2</source>
        <translation>standard: %L1：顺序改为 %L2</translation>
    </message>
    <message>
        <source>Save the one that you want again, and release that.</source>
        <translation>请重新保存所需的那个版本，再将其发布。</translation>
    </message>
    <message>
        <source>Two benches each saved a revision %L1 of %L2.</source>
        <translation>两个测试台各保存了 %L2 的一个版本 %L1。</translation>
    </message>
</context>
<context>
    <name>Teaching</name>
    <message>
        <source>Teaching takes from %1 to %2 good units, and got %3.</source>
        <translation>示教需要 %1 至 %2 件良品，现有 %3 件。</translation>
    </message>
    <message>
        <source>%L1 and %L2 are the same capture.</source>
        <translation>%L1 与 %L2 是同一次拍摄。</translation>
    </message>
    <message>
        <source>Each sample must be another unit.</source>
        <translation>每个样本必须是不同的产品。</translation>
    </message>
    <message>
        <source>The unit does not show its patterns.</source>
        <translation>该产品未显示测试画面。</translation>
    </message>
    <message>
        <source>The sample %L1 was left out.</source>
        <translation>样本 %L1 已被排除。</translation>
    </message>
    <message>
        <source>The sample %L1 was kept, but a person should look at it.</source>
        <translation>样本 %L1 已保留，但应由人工查看。</translation>
    </message>
    <message>
        <source>Fewer than %1 good samples are left.</source>
        <translation>剩余的良品样本不足 %1 件。</translation>
    </message>
    <message>
        <source>Add more good units.</source>
        <translation>请增加良品。</translation>
    </message>
    <message>
        <source>%L1: was taught for another panel than that of %L2.</source>
        <translation>%L1：示教所用的面板与 %L2 的不同。</translation>
    </message>
    <message>
        <source>Version %1 of the taught reference cannot be used.</source>
        <translation>示教基准的版本 %1 无法使用。</translation>
    </message>
    <message>
        <source>Teach it again.</source>
        <translation>请重新示教。</translation>
    </message>
    <message>
        <source>The bench has drifted, so its taught reference was not used.</source>
        <translation>测试台已漂移，因此未使用其示教基准。</translation>
    </message>
    <message>
        <source>Check the camera, the lamps and the socket.</source>
        <translation>请检查相机、光源和测试座。</translation>
    </message>
    <message>
        <source>If the change is meant, teach the bench again.</source>
        <translation>如果是有意的改动，请重新示教测试台。</translation>
    </message>
    <message>
        <source>Teaching was stopped.</source>
        <translation>示教已停止。</translation>
    </message>
    <message>
        <source>The module is off.</source>
        <translation>模组已断电。</translation>
    </message>
    <message>
        <source>Something enters a taught reference only when at least two samples show it.</source>
        <translation>某一特征至少出现在两个样本上，才会进入示教基准。</translation>
    </message>
    <message>
        <source>The bench %L1 has no taught reference of %L2 to add a sample to.</source>
        <translation>测试台 %L1 没有 %L2 的示教基准，无法添加样本。</translation>
    </message>
    <message>
        <source>Teach it first.</source>
        <translation>请先示教。</translation>
    </message>
    <message>
        <source>The taught reference of %L1 on the bench %L2 has no version %3.</source>
        <translation>%L1 在测试台 %L2 上的示教基准没有版本 %3。</translation>
    </message>
    <message>
        <source>Two benches named %L1 each taught a version %2.</source>
        <translation>两个名为 %L1 的测试台各自示教了版本 %2。</translation>
    </message>
    <message>
        <source>Two benches named %L1 each taught a reference.</source>
        <translation>两个名为 %L1 的测试台各自示教了基准。</translation>
    </message>
    <message>
        <source>Give each bench its own name, and teach it again.</source>
        <translation>请给每个测试台取不同的名称，然后重新示教。</translation>
    </message>
    <message>
        <source>A taught reference is recorded with one.</source>
        <translation>示教基准必须记录原因。</translation>
    </message>
    <message>
        <source>Taught reference</source>
        <translation>示教基准</translation>
    </message>
    <message>
        <source>Version %1 is already in force.</source>
        <translation>版本 %1 已经生效。</translation>
    </message>
    <message>
        <source>Version %1 is already withdrawn.</source>
        <translation>版本 %1 已经撤销。</translation>
    </message>
    <message>
        <source>No taught reference of %L1 is in force on the bench %L2.</source>
        <translation>%L1 在测试台 %L2 上没有生效的示教基准。</translation>
    </message>
    <message>
        <source>%L1 cannot be offered: only a unit whose review was settled as a pass can be a further sample.</source>
        <translation>%L1 不能提交：只有复判为合格的产品才能作为追加样本。</translation>
    </message>
    <message>
        <source>%L1 is already a sample of version %2.</source>
        <translation>%L1 已是版本 %2 的样本。</translation>
    </message>
    <message>
        <source>Version %1 has %2 samples, and takes no more.</source>
        <translation>版本 %1 已有 %2 个样本，不能再添加。</translation>
    </message>
    <message>
        <source>Teach the bench again.</source>
        <translation>请重新示教测试台。</translation>
    </message>
    <message>
        <source>The capture of %L1 was not kept here, so it cannot be a sample.</source>
        <translation>本机未保留 %L1 的拍摄图像，因此它不能作为样本。</translation>
    </message>
    <message>
        <source>%L1 cannot be a sample.</source>
        <translation>%L1 不能作为样本。</translation>
    </message>
    <message>
        <source>The taught reference is not as it was stored.</source>
        <translation>示教基准与存储时不一致。</translation>
    </message>
    <message>
        <source>The new vision settings could not be tried on %1 of the units, which have no usable capture here.</source>
        <translation>有 %1 件产品在本机没有可用的拍摄图像，无法试用新的视觉设置。</translation>
    </message>
    <message>
        <source>Their stored defects were judged.</source>
        <translation>已按其存储的缺陷判定。</translation>
    </message>
    <message>
        <source>%1 of the tests: %2</source>
        <translation>%1 次测试：%2</translation>
    </message>
    <message>
        <source>version %1 (%L2) on the bench %L3</source>
        <translation>测试台 %L3 的版本 %1（%L2）</translation>
    </message>
    <message>
        <source>version %1 was not used, since the bench %L2 had drifted</source>
        <translation>测试台 %L2 已漂移，未使用版本 %1</translation>
    </message>
    <message>
        <source>unproven</source>
        <translation>未证实</translation>
    </message>
    <message>
        <source>Unproven</source>
        <translation>未证实</translation>
    </message>
    <message>
        <source>%L1 must be from %2 to %3</source>
        <translation>%L1 必须在 %2 至 %3 之间</translation>
    </message>
    <message>
        <source>Every least contrast is divided by this.</source>
        <translation>各项最小对比度都除以此值。</translation>
    </message>
    <message>
        <source>The least contrast of a mark under the front lamp.</source>
        <translation>正面光源下痕迹的最小对比度。</translation>
    </message>
    <message>
        <source>The least contrast of a mark on a lit module, as a share of the step from blank to full.</source>
        <translation>点亮的模组上痕迹的最小对比度，以占全空到全显之差的比例计。</translation>
    </message>
</context>
<context>
    <name>Bench</name>
    <message>
        <source>Simulated bench</source>
        <translation>模拟测试台</translation>
    </message>
    <message>
        <source>Reference bench</source>
        <translation>参考测试台</translation>
    </message>
    <message>
        <source>Bench by hand</source>
        <translation>手动测试台</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>适配器</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>Lid switch</source>
        <translation>盖子开关</translation>
    </message>
    <message>
        <source>%1 meter</source>
        <translation>%1 电流表</translation>
    </message>
    <message>
        <source>%1 rail</source>
        <translation>%1 电源轨</translation>
    </message>
    <message>
        <source>Voltmeter</source>
        <translation>电压表</translation>
    </message>
    <message>
        <source>Lamps</source>
        <translation>灯</translation>
    </message>
    <message>
        <source>Photodiode</source>
        <translation>光电二极管</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>adapter</source>
        <translation>适配器</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>list of devices</source>
        <translation>设备列表</translation>
    </message>
    <message>
        <source>%L1 has no %L2 bus; it offers %3.</source>
        <translation>%L1 没有 %L2 总线，可用的有 %3。</translation>
    </message>
    <message>
        <source>%L1 answers at I²C address %L2, and so does a chip of the bench %L3.</source>
        <translation>%L1 使用 I²C 地址 %L2，与测试台 %L3 上的一个芯片冲突。</translation>
    </message>
    <message>
        <source>Give that chip another address.</source>
        <translation>请为该芯片另设地址。</translation>
    </message>
    <message>
        <source>%L1: this bench has no adapter, so there is no bus to trace.</source>
        <translation>%L1：此测试台没有适配器，没有可跟踪的总线。</translation>
    </message>
    <message>
        <source>%L1: this bench has no [camera]</source>
        <translation>%L1：此测试台没有 [camera]</translation>
    </message>
    <message>
        <source>Is that done?</source>
        <translation>是否已完成？</translation>
    </message>
    <message>
        <source>Nothing was calibrated, because this was not confirmed: %1</source>
        <translation>未进行校准，因为以下操作未确认：%1</translation>
    </message>
    <message>
        <source>holds %L1 pictures, and must hold from 3 to %L2</source>
        <translation>有 %L1 张图片，须为 3 至 %L2 张</translation>
    </message>
    <message>
        <source>%L1: has %L2 × %L3 pixels, where the camera&apos;s other frames have %L4 × %L5</source>
        <translation>%L1：为 %L2 × %L3 像素，而相机的其他图像为 %L4 × %L5</translation>
    </message>
    <message>
        <source>The flat and dark frames come from a folder or from a bench, not from both.</source>
        <translation>平场和暗场图像只能来自文件夹或测试台之一。</translation>
    </message>
    <message>
        <source>There is nothing to calibrate from.</source>
        <translation>没有可用于校准的数据。</translation>
    </message>
    <message>
        <source>Give flat and dark frames, a bench, or a chessboard.</source>
        <translation>请提供平场和暗场图像、测试台或棋盘格。</translation>
    </message>
    <message>
        <source>The luminance is that of the flat target, so it needs flat and dark frames, or a bench.</source>
        <translation>该亮度是标准光源的亮度，因此需要平场和暗场图像，或测试台。</translation>
    </message>
    <message>
        <source>The luminance and its uncertainty must be above zero.</source>
        <translation>亮度及其不确定度必须大于零。</translation>
    </message>
    <message>
        <source>Lay the evenly lit target in the socket&apos;s place, so that it fills the view, and shut the lid.</source>
        <translation>请将均匀标准光源放在测试座的位置，使其充满视野，然后合上盖子。</translation>
    </message>
    <message>
        <source>Switch the target off, or cap the lens, and shut the lid.</source>
        <translation>请关闭标准光源或盖上镜头，然后合上盖子。</translation>
    </message>
    <message>
        <source>%L1: is of the simulated camera.</source>
        <translation>%L1：这是模拟相机的校准。</translation>
    </message>
    <message>
        <source>Calibrate the real one.</source>
        <translation>请校准真实相机。</translation>
    </message>
    <message>
        <source>The check was stopped.</source>
        <translation>自检已停止。</translation>
    </message>
    <message>
        <source>It needs a part that failed.</source>
        <translation>它所依赖的部件未通过。</translation>
    </message>
    <message>
        <source>A pin write takes %L1 ns, so every pulse would be too short.</source>
        <translation>单次写引脚耗时 %L1 ns，所有脉冲都会过短。</translation>
    </message>
    <message>
        <source>Lower &apos;pin_write_ns&apos; in the bench file.</source>
        <translation>请调小测试台文件中的 &apos;pin_write_ns&apos;。</translation>
    </message>
    <message>
        <source>Both channels answer.</source>
        <translation>两个通道均有响应。</translation>
    </message>
    <message>
        <source>A pin write takes %L1 ns, USB included.</source>
        <translation>单次写引脚耗时 %L1 ns（含 USB）。</translation>
    </message>
    <message>
        <source>%L1 takes its settings.</source>
        <translation>%L1 可正常设置。</translation>
    </message>
    <message>
        <source>The lid reads open.</source>
        <translation>检测到盖子打开。</translation>
    </message>
    <message>
        <source>If it is shut, check its switch and %L1.</source>
        <translation>若已合上，请检查盖子开关和 %L1。</translation>
    </message>
    <message>
        <source>The lid reads shut.</source>
        <translation>检测到盖子已合上。</translation>
    </message>
    <message>
        <source>It answers.</source>
        <translation>有响应。</translation>
    </message>
    <message>
        <source>Its alert is always on.</source>
        <translation>其告警信号一直有效。</translation>
    </message>
    <message>
        <source>Its alert does not arrive.</source>
        <translation>收不到其告警信号。</translation>
    </message>
    <message>
        <source>Check the wire from its ALERT pin to %L1, and the pull-up.</source>
        <translation>请检查其 ALERT 引脚到 %L1 的连线及上拉电阻。</translation>
    </message>
    <message>
        <source>It answers, and its alert arrives.</source>
        <translation>有响应，告警信号正常。</translation>
    </message>
    <message>
        <source>It draws current with the socket empty.</source>
        <translation>测试座为空时仍有电流。</translation>
    </message>
    <message>
        <source>Take the module out, or look for a short to ground.</source>
        <translation>请取出模组，或检查是否对地短路。</translation>
    </message>
    <message>
        <source>The supply&apos;s channel %L1 gives %L2 V, and the meter sees %L3 V.</source>
        <translation>电源通道 %L1 输出 %L2 V，而电流表测得 %L3 V。</translation>
    </message>
    <message>
        <source>Check that channel&apos;s leads, the switch on %L1, and the meter&apos;s VBUS wire.</source>
        <translation>请检查该通道的引线、%L1 上的开关和电流表的 VBUS 线。</translation>
    </message>
    <message>
        <source>%L1 V remain with the switch open.</source>
        <translation>开关断开后仍有 %L1 V。</translation>
    </message>
    <message>
        <source>Check the switch on %L1, and the rail&apos;s drain resistor.</source>
        <translation>请检查 %L1 上的开关和该电源轨的泄放电阻。</translation>
    </message>
    <message>
        <source>Channel %L1 reaches it, and its switch works.</source>
        <translation>通道 %L1 已接通，开关正常。</translation>
    </message>
    <message>
        <source>The empty socket draws %L1 µA a volt, where the bench file has %L2.</source>
        <translation>空座漏电流为 %L1 µA/V，而测试台文件中为 %L2。</translation>
    </message>
    <message>
        <source>If the socket is empty and the range switch on %L1 works, correct &apos;socket_ua_per_v&apos;.</source>
        <translation>若测试座确实为空，且 %L1 上的量程开关正常，请修正 &apos;socket_ua_per_v&apos;。</translation>
    </message>
    <message>
        <source>The fine shunt stays in the rail.</source>
        <translation>小量程采样电阻一直串在电源轨中。</translation>
    </message>
    <message>
        <source>Check the range switch on %L1.</source>
        <translation>请检查 %L1 上的量程开关。</translation>
    </message>
    <message>
        <source>The empty socket draws %L1 µA a volt.</source>
        <translation>空座漏电流为 %L1 µA/V。</translation>
    </message>
    <message>
        <source>%L1 reads %L2 V with the socket empty.</source>
        <translation>测试座为空时 %L1 读数为 %L2 V。</translation>
    </message>
    <message>
        <source>Check the divider on input %L1, or correct its &apos;bias_v&apos; to %L2.</source>
        <translation>请检查输入 %L1 的分压电路，或将其 &apos;bias_v&apos; 改为 %L2。</translation>
    </message>
    <message>
        <source>Each probe reads 0 V.</source>
        <translation>各探针读数均为 0 V。</translation>
    </message>
    <message>
        <source>Their pins follow.</source>
        <translation>各引脚动作正常。</translation>
    </message>
    <message>
        <source>They should have lit in this order: %1.</source>
        <translation>各灯应已按此顺序点亮：%1。</translation>
    </message>
    <message>
        <source>It gives %L1 V in the dark.</source>
        <translation>无光时输出 %L1 V。</translation>
    </message>
    <message>
        <source>It gives whole frames of %L1 × %L2 pixels.</source>
        <translation>可输出 %L1 × %L2 像素的完整图像。</translation>
    </message>
    <message>
        <source>There are none, so every step is a question to the operator.</source>
        <translation>没有仪器，每一步都由操作员作答。</translation>
    </message>
    <message>
        <source>The camera loses parts of its frames.</source>
        <translation>相机图像有数据丢失。</translation>
    </message>
    <message>
        <source>Check its cable, and give it a port of its own.</source>
        <translation>请检查线缆，并让其独占一个端口。</translation>
    </message>
    <message>
        <source>The camera was set to %L1 ms, and took %L2 ms.</source>
        <translation>相机曝光设为 %L1 ms，实际为 %L2 ms。</translation>
    </message>
    <message>
        <source>Change its aperture, so that an exposure within its range will do.</source>
        <translation>请调整光圈，使所需曝光时间落在相机的范围内。</translation>
    </message>
    <message>
        <source>The camera does not follow its exposure setting: the picture&apos;s level is %L1% where %L2% was due.</source>
        <translation>相机未按设定曝光：图像亮度为 %L1%，应为 %L2%。</translation>
    </message>
    <message>
        <source>The camera still shows light with the module off.</source>
        <translation>模组断电后，相机画面仍有亮光。</translation>
    </message>
    <message>
        <source>Check that it hands over no old frames, and that the box keeps light out.</source>
        <translation>请检查相机是否传来旧图像，以及暗箱是否漏光。</translation>
    </message>
    <message>
        <source>Turn off its automatic exposure, gain and gamma.</source>
        <translation>请关闭自动曝光、自动增益和伽马。</translation>
    </message>
    <message>
        <source>%L1 cannot show the &apos;%2&apos; pattern.</source>
        <translation>%L1 无法显示“%2”画面。</translation>
    </message>
    <message>
        <source>The bench %L1 has no such lamp.</source>
        <translation>测试台 %L1 没有这种灯。</translation>
    </message>
    <message>
        <source>The bench %L1 has no adapter.</source>
        <translation>测试台 %L1 没有适配器。</translation>
    </message>
    <message>
        <source>The bench %L1 has no camera.</source>
        <translation>测试台 %L1 没有相机。</translation>
    </message>
    <message>
        <source>The camera&apos;s frames differ in size or depth from those of its calibration.</source>
        <translation>相机图像的尺寸或位深与校准时不同。</translation>
    </message>
    <message>
        <source>Calibrate again.</source>
        <translation>请重新校准。</translation>
    </message>
    <message>
        <source>A fault can be simulated only on the simulated bench.</source>
        <translation>只有模拟测试台才能模拟故障。</translation>
    </message>
    <message>
        <source>%1 at %L2 would be above %3 of %L4, so it was left off.</source>
        <translation>%1 设为 %L2 将超过 %3 的 %L4，故未上电。</translation>
    </message>
    <message>
        <source>Correct the recipe.</source>
        <translation>请修正配方。</translation>
    </message>
    <message>
        <source>the absolute maximum (%1)</source>
        <translation>绝对最大额定值（%1）</translation>
    </message>
    <message>
        <source>the bench&apos;s maximum</source>
        <translation>测试台上限</translation>
    </message>
    <message>
        <source>%1 reads %L2 mA in one range and %L3 mA in the other.</source>
        <translation>%1 在一个量程读数为 %L2 mA，在另一个量程为 %L3 mA。</translation>
    </message>
    <message>
        <source>Check the range switch, and the shunts in the bench file.</source>
        <translation>请检查量程开关，以及测试台文件中的采样电阻。</translation>
    </message>
    <message>
        <source>The backlight&apos;s meter reads %L1 V and %L2 mA, but the supply gives %L3 V and %L4 mA.</source>
        <translation>背光电流表读数为 %L1 V、%L2 mA，而电源输出为 %L3 V、%L4 mA。</translation>
    </message>
    <message>
        <source>Check the meter&apos;s wires, and its shunt in the bench file.</source>
        <translation>请检查电流表接线，以及测试台文件中它的采样电阻。</translation>
    </message>
    <message>
        <source>The supply&apos;s channel %L1 gives %L2 V where %3 needs %L4 V, so the module was left off.</source>
        <translation>电源通道 %L1 输出 %L2 V，而 %3 需要 %L4 V，故模组未上电。</translation>
    </message>
    <message>
        <source>Check the supply, and its leads for a short.</source>
        <translation>请检查电源，以及引线是否短路。</translation>
    </message>
    <message>
        <source>The backlight got %L1 mA, which is above %2, and was cut.</source>
        <translation>背光电流达到 %L1 mA，超过 %2，已切断。</translation>
    </message>
    <message>
        <source>This bus has no read cycle.</source>
        <translation>此总线没有读周期。</translation>
    </message>
    <message>
        <source>This bus takes no serial query.</source>
        <translation>此总线不支持串行查询。</translation>
    </message>
    <message>
        <source>This bus reaches only one chip.</source>
        <translation>此总线只能连接一个芯片。</translation>
    </message>
    <message>
        <source>The camera failed: %L1.</source>
        <translation>相机故障：%L1。</translation>
    </message>
    <message>
        <source>Check its cable and power, and that no other program has it open.</source>
        <translation>请检查线缆和供电，并确认没有其他程序占用。</translation>
    </message>
    <message>
        <source>No camera was found.</source>
        <translation>未找到相机。</translation>
    </message>
    <message>
        <source>Check its cable and power, and your permission to use it.</source>
        <translation>请检查线缆、供电及使用权限。</translation>
    </message>
    <message>
        <source>Set the camera&apos;s &apos;id&apos; in the bench file to one of those found: %L1.</source>
        <translation>请将测试台文件中相机的 &apos;id&apos; 设为以下之一：%L1。</translation>
    </message>
    <message>
        <source>The camera offers no grey, Bayer or RGB pixel format that is not packed.</source>
        <translation>相机不支持非打包的灰度、拜耳或 RGB 像素格式。</translation>
    </message>
    <message>
        <source>Use another camera.</source>
        <translation>请换用其他相机。</translation>
    </message>
    <message>
        <source>The camera sent no frame.</source>
        <translation>相机未传来图像。</translation>
    </message>
    <message>
        <source>Check its cable and, for GigE, that no firewall drops its stream.</source>
        <translation>请检查线缆；GigE 相机还须确认防火墙未拦截其数据流。</translation>
    </message>
    <message>
        <source>The camera failed to %1: %2.</source>
        <translation>相机无法 %1：%2。</translation>
    </message>
    <message>
        <source>Check its cable, and that no other program has it open.</source>
        <translation>请检查线缆，并确认没有其他程序占用。</translation>
    </message>
    <message>
        <source>answer as a video device</source>
        <translation>作为视频设备响应</translation>
    </message>
    <message>
        <source>take its pixel format</source>
        <translation>设置像素格式</translation>
    </message>
    <message>
        <source>The camera offers no uncompressed grey, Bayer, RGB or YUYV format.</source>
        <translation>相机不支持未压缩的灰度、拜耳、RGB 或 YUYV 格式。</translation>
    </message>
    <message>
        <source>The camera offers only YUV pictures, which are not linear in light.</source>
        <translation>相机只提供 YUV 图像，其数值与光强不成线性。</translation>
    </message>
    <message>
        <source>State its &apos;gamma&apos; in the bench file; 2.2 is usual.</source>
        <translation>请在测试台文件中填写相机的 &apos;gamma&apos;，通常为 2.2。</translation>
    </message>
    <message>
        <source>give buffers</source>
        <translation>提供缓冲区</translation>
    </message>
    <message>
        <source>take a buffer</source>
        <translation>接收缓冲区</translation>
    </message>
    <message>
        <source>take an exposure</source>
        <translation>设置曝光</translation>
    </message>
    <message>
        <source>report its exposure</source>
        <translation>报告曝光时间</translation>
    </message>
    <message>
        <source>hand over a frame</source>
        <translation>传出图像</translation>
    </message>
    <message>
        <source>Check its cable, and that it is on a USB 3 port.</source>
        <translation>请检查线缆，并确认接在 USB 3 端口上。</translation>
    </message>
    <message>
        <source>The camera %L1 cannot be opened: %2.</source>
        <translation>无法打开相机 %L1：%2。</translation>
    </message>
    <message>
        <source>Check its cable, its &apos;device&apos; in the bench file, and that you are in the group &apos;video&apos;.</source>
        <translation>请检查线缆和测试台文件中的 &apos;device&apos;，并确认当前用户属于 &apos;video&apos; 组。</translation>
    </message>
    <message>
        <source>The camera&apos;s buffers cannot be mapped: %1</source>
        <translation>无法映射相机缓冲区：%1</translation>
    </message>
    <message>
        <source>The chip at I²C address %L1 is no INA228: its ID reads %L2 %L3.</source>
        <translation>I²C 地址 %L1 上的芯片不是 INA228：其 ID 读为 %L2 %L3。</translation>
    </message>
    <message>
        <source>Check the address of the %1 meter, and the pull-up on SDA.</source>
        <translation>请检查 %1 电流表的地址和 SDA 的上拉电阻。</translation>
    </message>
    <message>
        <source>The %1 meter (INA228)</source>
        <translation>%1 电流表（INA228）</translation>
    </message>
    <message>
        <source>The lamps&apos; expander (TCA9555)</source>
        <translation>灯控扩展芯片（TCA9555）</translation>
    </message>
    <message>
        <source>Pin P%L1 of the TCA9555 does not follow.</source>
        <translation>TCA9555 的引脚 P%L1 不随设定变化。</translation>
    </message>
    <message>
        <source>Check the wire to the %1 lamp for a short.</source>
        <translation>请检查 %1 灯的连线是否短路。</translation>
    </message>
    <message>
        <source>%1 does not answer at I²C address %L2.</source>
        <translation>%1 在 I²C 地址 %L2 无响应。</translation>
    </message>
    <message>
        <source>Check its power, its address straps, SCL (BD0) and SDA (BD1 and BD2).</source>
        <translation>请检查其供电、地址跳线、SCL（BD0）和 SDA（BD1、BD2）。</translation>
    </message>
    <message>
        <source>The supply answered &apos;%L1&apos; with %L2.</source>
        <translation>电源对 &apos;%L1&apos; 的应答为 %L2。</translation>
    </message>
    <message>
        <source>Check &apos;dialect&apos; in the bench file.</source>
        <translation>请检查测试台文件中的 &apos;dialect&apos;。</translation>
    </message>
    <message>
        <source>The supply&apos;s channel %L1 was set to %L2 V and %L3 mA for %4, but took %L5 V and %L6 mA.</source>
        <translation>电源通道 %L1（%4）设为 %L2 V、%L3 mA，实际为 %L5 V、%L6 mA。</translation>
    </message>
    <message>
        <source>Check its range, and &apos;channels&apos; in the bench file.</source>
        <translation>请检查其量程，以及测试台文件中的 &apos;channels&apos;。</translation>
    </message>
    <message>
        <source>The supply&apos;s answer is garbled.</source>
        <translation>电源的应答是乱码。</translation>
    </message>
    <message>
        <source>Switch it off and on, then test again.</source>
        <translation>请将其关闭再打开，然后重测。</translation>
    </message>
    <message>
        <source>The voltmeter (ADS1115)</source>
        <translation>电压表（ADS1115）</translation>
    </message>
    <message>
        <source>The chip at I²C address %L1 does not convert as an ADS1115 does.</source>
        <translation>I²C 地址 %L1 上的芯片，其转换行为与 ADS1115 不符。</translation>
    </message>
    <message>
        <source>Check the voltmeter&apos;s address.</source>
        <translation>请检查电压表的地址。</translation>
    </message>
    <message>
        <source>The voltmeter&apos;s input %L1 stands at 0 V, so its bias is missing.</source>
        <translation>电压表输入 %L1 为 0 V，缺少偏置。</translation>
    </message>
    <message>
        <source>Check the divider for %L1.</source>
        <translation>请检查 %L1 的分压电路。</translation>
    </message>
    <message>
        <source>The photodiode gives %L1 V on the voltmeter&apos;s input %L2.</source>
        <translation>光电二极管在电压表输入 %L2 上输出 %L1 V。</translation>
    </message>
    <message>
        <source>Check its amplifier&apos;s supply and bias.</source>
        <translation>请检查其放大器的供电和偏置。</translation>
    </message>
    <message>
        <source>Lower its amplifier&apos;s gain.</source>
        <translation>请调低其放大器的增益。</translation>
    </message>
    <message>
        <source>The adapter does not answer as an FT2232H in MPSSE mode.</source>
        <translation>适配器的响应不像 MPSSE 模式下的 FT2232H。</translation>
    </message>
    <message>
        <source>Plug it in afresh, then test again.</source>
        <translation>请重新插拔后重测。</translation>
    </message>
    <message>
        <source>The link to the adapter was lost.</source>
        <translation>与适配器的连接已断开。</translation>
    </message>
    <message>
        <source>Check its cable, then test again.</source>
        <translation>请检查线缆后重测。</translation>
    </message>
    <message>
        <source>%L1: the trace cannot be written: %2</source>
        <translation>%L1：无法写入总线跟踪文件：%2</translation>
    </message>
    <message>
        <source>libftdi1 could not start.</source>
        <translation>libftdi1 无法启动。</translation>
    </message>
    <message>
        <source>The adapter is an FTDI chip, but no FT2232H.</source>
        <translation>适配器是 FTDI 芯片，但不是 FT2232H。</translation>
    </message>
    <message>
        <source>Check its cable, and that nothing holds SCL low; then test again.</source>
        <translation>请检查线缆，并确认 SCL 未被拉低，然后重测。</translation>
    </message>
    <message>
        <source>The adapter could not be set up (%L1).</source>
        <translation>无法设置适配器（%L1）。</translation>
    </message>
    <message>
        <source>The %1 was unplugged.</source>
        <translation>%1 已被拔出。</translation>
    </message>
    <message>
        <source>Plug it in, then test again.</source>
        <translation>请插好后重测。</translation>
    </message>
    <message>
        <source>The %1 may not be opened by this user.</source>
        <translation>当前用户无权打开 %1。</translation>
    </message>
    <message>
        <source>Add the udev rule of docs/fixture.md, and plug it in afresh.</source>
        <translation>请添加 docs/fixture.md 中的 udev 规则，然后重新插拔。</translation>
    </message>
    <message>
        <source>The %1 is in use by another program.</source>
        <translation>%1 正被其他程序占用。</translation>
    </message>
    <message>
        <source>Close that one, then test again.</source>
        <translation>请关闭该程序后重测。</translation>
    </message>
    <message>
        <source>The %1 does not answer.</source>
        <translation>%1 无响应。</translation>
    </message>
    <message>
        <source>The %1 failed on USB (%L2).</source>
        <translation>%1 的 USB 通信失败（%L2）。</translation>
    </message>
    <message>
        <source>It was unplugged.</source>
        <translation>已被拔出。</translation>
    </message>
    <message>
        <source>It may not be opened by this user.</source>
        <translation>当前用户无权打开。</translation>
    </message>
    <message>
        <source>It is in use by another program.</source>
        <translation>正被其他程序占用。</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>无响应。</translation>
    </message>
    <message>
        <source>It failed on USB (%L1).</source>
        <translation>USB 通信失败（%L1）。</translation>
    </message>
    <message>
        <source>USB cannot be reached on this machine (%L1).</source>
        <translation>本机无法访问 USB（%L1）。</translation>
    </message>
    <message>
        <source>There is one with serial %L1.</source>
        <translation>现有一台的序列号为 %L1。</translation>
    </message>
    <message>
        <source>There is one whose serial cannot be read.</source>
        <translation>现有一台的序列号无法读取。</translation>
    </message>
    <message>
        <source>No %1 with serial %L2 is plugged in.</source>
        <translation>未插入序列号为 %L2 的 %1。</translation>
    </message>
    <message>
        <source>Check its cable; &apos;lcmqa bench list&apos; shows what is there.</source>
        <translation>请检查线缆；可用 &apos;lcmqa bench list&apos; 查看已连接的设备。</translation>
    </message>
    <message>
        <source>The RGB bridge (SSD1963) reads %L1 where it should read %L2.</source>
        <translation>RGB 桥接芯片（SSD1963）读为 %L1，应为 %L2。</translation>
    </message>
    <message>
        <source>Check its supply, its reset, CS1, A0, WR, RD and D0 to D7 on the adapter board.</source>
        <translation>请检查转接板上它的供电、复位、CS1、A0、WR、RD 及 D0 至 D7。</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>its halves are swapped: check the order of the columns</source>
        <translation>左右两半互换：请检查列的顺序</translation>
    </message>
    <message>
        <source>its halves are swapped: check the order of the rows</source>
        <translation>上下两半互换：请检查行的顺序</translation>
    </message>
    <message>
        <source>it is shifted by %L1 columns: check the column offset</source>
        <translation>偏移了 %L1 列：请检查列偏移量</translation>
    </message>
    <message>
        <source>it is shifted by %L1 rows: check the row offset</source>
        <translation>偏移了 %L1 行：请检查行偏移量</translation>
    </message>
    <message>
        <source>it is inverted: check the inversion setting</source>
        <translation>画面反显：请检查反显设置</translation>
    </message>
    <message>
        <source>it is mirrored: check the mirror settings for columns and rows</source>
        <translation>画面镜像：请检查行、列的镜像设置</translation>
    </message>
    <message>
        <source>it is garbled: check the data lines and the controller&apos;s settings</source>
        <translation>花屏：请检查数据线和控制器设置</translation>
    </message>
    <message>
        <source>it is garbled: check the data lines</source>
        <translation>花屏：请检查数据线</translation>
    </message>
    <message>
        <source>the %1 pattern is wrong; %2</source>
        <translation>“%1”画面错误；%2</translation>
    </message>
    <message>
        <source>it shows %1: check the colour order</source>
        <translation>显示为 %1：请检查颜色顺序</translation>
    </message>
    <message>
        <source>it shows %1: check the data lines</source>
        <translation>显示为 %1：请检查数据线</translation>
    </message>
    <message>
        <source>the picture does not change from pattern to pattern</source>
        <translation>切换画面时显示无变化</translation>
    </message>
    <message>
        <source>The capture has no %1 frame.</source>
        <translation>采图中缺少“%1”图像。</translation>
    </message>
    <message>
        <source>Check the recipe, and take it again.</source>
        <translation>请检查配方后重拍。</translation>
    </message>
    <message>
        <source>The %1 frame is not grey with 8 or 16 bits.</source>
        <translation>“%1”图像不是 8 位或 16 位灰度图。</translation>
    </message>
    <message>
        <source>The %1 frame is only %L2 × %L3 pixels.</source>
        <translation>“%1”图像只有 %L2 × %L3 像素。</translation>
    </message>
    <message>
        <source>The %1 frame differs from the first in size or depth.</source>
        <translation>“%1”图像的尺寸或位深与第一张不同。</translation>
    </message>
    <message>
        <source>The %1 frame has no exposure time.</source>
        <translation>“%1”图像没有曝光时间。</translation>
    </message>
    <message>
        <source>The %1 frame has rows without data.</source>
        <translation>“%1”图像有些行没有数据。</translation>
    </message>
    <message>
        <source>Check the camera and its cable, and take it again.</source>
        <translation>请检查相机及其线缆后重拍。</translation>
    </message>
    <message>
        <source>The flat frame is not even.</source>
        <translation>平场图像不均匀。</translation>
    </message>
    <message>
        <source>Put the even target under the camera, and take it again.</source>
        <translation>请将均匀标准光源放到相机下后重拍。</translation>
    </message>
    <message>
        <source>The %1 frame is saturated in %L2% of its pixels.</source>
        <translation>“%1”图像有 %L2% 的像素过曝。</translation>
    </message>
    <message>
        <source>Shorten its exposure, then test again.</source>
        <translation>请缩短曝光时间后重测。</translation>
    </message>
    <message>
        <source>The %1 frame shows %2: the camera handed over an old frame.</source>
        <translation>“%1”图像显示的是“%2”：相机传来了旧图像。</translation>
    </message>
    <message>
        <source>Take it again.</source>
        <translation>请重拍。</translation>
    </message>
    <message>
        <source>Part of the viewing area lies outside the picture.</source>
        <translation>部分可视区在图像之外。</translation>
    </message>
    <message>
        <source>Centre the module under the camera, then test again.</source>
        <translation>请将模组移到相机正下方后重测。</translation>
    </message>
    <message>
        <source>The %1 frame is too dark to judge by.</source>
        <translation>“%1”图像过暗，无法判定。</translation>
    </message>
    <message>
        <source>Check the light and the lens cap, or lengthen the exposure, then test again.</source>
        <translation>请检查光源和镜头盖，或延长曝光时间后重测。</translation>
    </message>
    <message>
        <source>The dark frame has light in it.</source>
        <translation>暗场图像中有光。</translation>
    </message>
    <message>
        <source>Switch the lamps off, close the lid, and take it again.</source>
        <translation>请关灯、合盖后重拍。</translation>
    </message>
    <message>
        <source>The flat frame is too dark.</source>
        <translation>平场图像过暗。</translation>
    </message>
    <message>
        <source>Light the even target, and take it again.</source>
        <translation>请点亮均匀标准光源后重拍。</translation>
    </message>
    <message>
        <source>The picture shows no lattice of %L1 × %L2 dots.</source>
        <translation>图像中找不到 %L1 × %L2 的点阵。</translation>
    </message>
    <message>
        <source>Check that the recipe is this module&apos;s, and that a dot is in focus and at least 5 pixels wide.</source>
        <translation>请确认配方与模组相符、对焦清晰，且每个点至少占 5 个像素宽。</translation>
    </message>
    <message>
        <source>contrast %L1%, SEMU %L2</source>
        <translation>对比度 %L1%，SEMU %L2</translation>
    </message>
    <message>
        <source>The picture is out of focus (edges blurred by %L1 px, at most %L2).</source>
        <translation>图像失焦（边缘模糊 %L1 px，上限 %L2）。</translation>
    </message>
    <message>
        <source>Refocus, then test again.</source>
        <translation>请重新对焦后重测。</translation>
    </message>
    <message>
        <source>No module can be seen under the lamps.</source>
        <translation>灯光下看不到模组。</translation>
    </message>
    <message>
        <source>Seat the module and check the focus, then test again.</source>
        <translation>请放好模组并检查对焦后重测。</translation>
    </message>
    <message>
        <source>light, and should be dark</source>
        <translation>应暗实亮</translation>
    </message>
    <message>
        <source>neither plainly light nor plainly dark</source>
        <translation>明暗不分明</translation>
    </message>
    <message>
        <source>runs out of the region, and may be the bezel or a reflection</source>
        <translation>延伸到区域之外，可能是边框或反光</translation>
    </message>
    <message>
        <source>may be dust</source>
        <translation>可能是灰尘</translation>
    </message>
    <message>
        <source>one of many specks, so clean the glass and take another photograph</source>
        <translation>众多微粒之一，请清洁玻璃后重拍</translation>
    </message>
    <message>
        <source>faint, and may be a smear or a reflection</source>
        <translation>较淡，可能是污迹或反光</translation>
    </message>
    <message>
        <source>may be a reflection or a shadow</source>
        <translation>可能是反光或阴影</translation>
    </message>
    <message>
        <source>a bright pixel, or dust</source>
        <translation>亮像素或灰尘</translation>
    </message>
    <message>
        <source>a dark pixel, or dust</source>
        <translation>暗像素或灰尘</translation>
    </message>
    <message>
        <source>too rough to search, and may be a garbled picture or noise</source>
        <translation>纹理过粗，无法检查，可能是花屏或噪声</translation>
    </message>
    <message>
        <source>shows a picture, or is badly marked</source>
        <translation>正在显示图案，或痕迹很多</translation>
    </message>
    <message>
        <source>shows a pattern that is coarser than the module&apos;s dots</source>
        <translation>显示的图案比模组的点距更粗</translation>
    </message>
    <message>
        <source>%L1 of %L2 dots are doubtful.</source>
        <translation>%L2 个点中有 %L1 个存疑。</translation>
    </message>
    <message>
        <source>Clean the glass, and look at them.</source>
        <translation>请清洁玻璃后查看这些点。</translation>
    </message>
    <message>
        <source>The picture is shifted by %L1 in columns and %L2 in rows.</source>
        <translation>画面偏移了 %L1 列、%L2 行。</translation>
    </message>
    <message>
        <source>The picture lies over half a dot from the corners, and may be shifted.</source>
        <translation>画面与角点相差半个点以上，可能有偏移。</translation>
    </message>
    <message>
        <source>Check the corners.</source>
        <translation>请检查四个角点。</translation>
    </message>
    <message>
        <source>A bitmap of one level cannot show that the dots switch.</source>
        <translation>单一亮度的位图无法证明各点能够切换。</translation>
    </message>
    <message>
        <source>Check the opposite one too.</source>
        <translation>请再检查相反的位图。</translation>
    </message>
    <message>
        <source>The dots look like the glass around them, as on a dead display.</source>
        <translation>各点与周围的玻璃看起来一样，与不工作的显示屏无异。</translation>
    </message>
    <message>
        <source>Check a picture with both dark and light dots.</source>
        <translation>请检查同时含有暗点和亮点的画面。</translation>
    </message>
    <message>
        <source>dark, and should be light</source>
        <translation>应亮实暗</translation>
    </message>
    <message>
        <source>The region is burnt out to white.</source>
        <translation>该区域过曝发白。</translation>
    </message>
    <message>
        <source>Take the photograph again with less light or glare.</source>
        <translation>请减弱光照或反光后重拍。</translation>
    </message>
    <message>
        <source>The photograph is black.</source>
        <translation>照片全黑。</translation>
    </message>
    <message>
        <source>Take it again with more light.</source>
        <translation>请加强光照后重拍。</translation>
    </message>
    <message>
        <source>The dark and the flat frame differ in size or depth.</source>
        <translation>暗场与平场图像的尺寸或位深不同。</translation>
    </message>
    <message>
        <source>Take both with the same camera.</source>
        <translation>请用同一台相机拍摄。</translation>
    </message>
    <message>
        <source>The dark frame shows light.</source>
        <translation>暗场图像中有光。</translation>
    </message>
    <message>
        <source>Cover the lens, and take it again.</source>
        <translation>请盖上镜头后重拍。</translation>
    </message>
    <message>
        <source>The flat frame reaches %L1% of the full scale, and should reach 30% to 92%.</source>
        <translation>平场图像达到满量程的 %L1%，应为 30% 至 92%。</translation>
    </message>
    <message>
        <source>Change its exposure.</source>
        <translation>请调整曝光。</translation>
    </message>
    <message>
        <source>Part of the flat frame is dark.</source>
        <translation>平场图像局部偏暗。</translation>
    </message>
    <message>
        <source>The target must be evenly lit, and fill the view.</source>
        <translation>标准光源须发光均匀，并充满视野。</translation>
    </message>
    <message>
        <source>A chessboard of %L1 × %L2 inner corners was found in %L3 pictures, and %L4 are needed.</source>
        <translation>在 %L3 张图片中找到了 %L1 × %L2 内角点的棋盘格，至少需要 %L4 张。</translation>
    </message>
    <message>
        <source>Check the count of corners, and that the whole board is in view.</source>
        <translation>请核对角点数，并确认整块棋盘格都在视野内。</translation>
    </message>
    <message>
        <source>The chessboard&apos;s corners miss the fitted lens by %L1 px, and %L2 is allowed.</source>
        <translation>棋盘格角点与镜头拟合结果相差 %L1 px，允许 %L2。</translation>
    </message>
    <message>
        <source>Use a flat board, in focus, and keep the lens as it is.</source>
        <translation>请使用平整的棋盘格，对焦清晰，且不要动镜头。</translation>
    </message>
    <message>
        <source>The pictures do not fix the focal length.</source>
        <translation>这些图片无法确定焦距。</translation>
    </message>
    <message>
        <source>Tilt the chessboard differently in each.</source>
        <translation>每张图片请用不同的角度倾斜棋盘格。</translation>
    </message>
    <message>
        <source>The picture is too bright to measure.</source>
        <translation>图像过亮，无法测量。</translation>
    </message>
    <message>
        <source>Close the lens&apos;s aperture, calibrate, and test again.</source>
        <translation>请收小光圈，校准后重测。</translation>
    </message>
    <message>
        <source>The picture is too dark to measure.</source>
        <translation>图像过暗，无法测量。</translation>
    </message>
    <message>
        <source>Open the lens&apos;s aperture, calibrate, and test again.</source>
        <translation>请开大光圈，校准后重测。</translation>
    </message>
    <message>
        <source>The region must be at least %L1 × %L2 pixels.</source>
        <translation>区域不得小于 %L1 × %L2 像素。</translation>
    </message>
    <message>
        <source>The region runs out of the photograph, which is %L1 × %L2 pixels.</source>
        <translation>区域超出了照片范围，照片为 %L1 × %L2 像素。</translation>
    </message>
    <message>
        <source>The region&apos;s corner %L1 lies outside the photograph, which is %L2 × %L3 pixels.</source>
        <translation>区域的第 %L1 个角点在照片之外，照片为 %L2 × %L3 像素。</translation>
    </message>
    <message>
        <source>The four corners must go clockwise around the area, from its top left.</source>
        <translation>四个角点必须从左上角起，按顺时针围绕该区域。</translation>
    </message>
    <message>
        <source>The region&apos;s width must be from 0.1 to 5000 mm.</source>
        <translation>区域宽度须为 0.1 至 5000 mm。</translation>
    </message>
    <message>
        <source>At most %L1 defects can be drawn.</source>
        <translation>最多可绘制 %L1 处缺陷。</translation>
    </message>
    <message>
        <source>Defect %L1 (%2) needs a position and both sizes, within a metre, to be drawn.</source>
        <translation>缺陷 %L1（%2）须有位置和长宽，且在一米以内，才能绘制。</translation>
    </message>
    <message>
        <source>%L1 has no backlight, so the camera cannot see its patterns.</source>
        <translation>%L1 没有背光，相机看不到其画面。</translation>
    </message>
    <message>
        <source>The fault %L1 is not one of the picture.</source>
        <translation>故障 %L1 不属于画面故障。</translation>
    </message>
    <message>
        <source>Simulate it with `lcmqa run`.</source>
        <translation>请用 `lcmqa run` 模拟。</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>the %L1 is damaged: %2</source>
        <translation>%L1 文件已损坏：%2</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>only an uncompressed BMP of 1, 4, 8, 24 or 32 bits can be read.</source>
        <translation>只能读取 1、4、8、24 或 32 位的未压缩 BMP。</translation>
    </message>
    <message>
        <source>Save it as PNG</source>
        <translation>请另存为 PNG</translation>
    </message>
    <message>
        <source>%L1: &apos;%L2&apos; %3.</source>
        <translation>%L1：&apos;%L2&apos; %3。</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>must be a number, without quotes</source>
        <translation>必须是不带引号的数字</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>必须是文本</translation>
    </message>
    <message>
        <source>must be a time in UTC, such as 2026-05-04T08:30:00Z</source>
        <translation>必须是 UTC 时间，如 2026-05-04T08:30:00Z</translation>
    </message>
    <message>
        <source>is %L1, and this lcmqa reads %L2</source>
        <translation>为 %L1，而此版本的 lcmqa 只能读取 %L2</translation>
    </message>
    <message>
        <source>must be above zero</source>
        <translation>必须大于零</translation>
    </message>
    <message>
        <source>Restore the file, or calibrate again.</source>
        <translation>请恢复该文件，或重新校准。</translation>
    </message>
    <message>
        <source>%L1: the capture needs a `dark` frame, and a `flat` one with its exposure</source>
        <translation>%L1：采图须有一张 `dark` 图像，以及一张带曝光时间的 `flat` 图像</translation>
    </message>
    <message>
        <source>&quot;format&quot; must be the number %L1</source>
        <translation>&quot;format&quot; 必须是数字 %L1</translation>
    </message>
    <message>
        <source>&quot;frames&quot; must list the capture&apos;s frames</source>
        <translation>&quot;frames&quot; 必须列出采图的各张图像</translation>
    </message>
    <message>
        <source>&quot;%L1&quot; is missing, or is not text</source>
        <translation>&quot;%L1&quot; 缺失或不是文本</translation>
    </message>
    <message>
        <source>&quot;exposure_ms&quot; must be a number of milliseconds above 0, without quotes</source>
        <translation>&quot;exposure_ms&quot; 必须是大于 0 的毫秒数，不带引号</translation>
    </message>
    <message>
        <source>%L1: %L2 lies outside the capture&apos;s folder</source>
        <translation>%L1：%L2 不在采图文件夹内</translation>
    </message>
    <message>
        <source>%L1, frame %L2</source>
        <translation>%L1，第 %L2 张</translation>
    </message>
    <message>
        <source>%L1: the pattern %L2 is listed twice</source>
        <translation>%L1：画面 %L2 重复列出</translation>
    </message>
    <message>
        <source>%L1: %L2 × %L3 pixels of %L4 bits, but %L5 has %L6 × %L7 of %L8</source>
        <translation>%L1：%L2 × %L3 像素、%L4 位，而 %L5 为 %L6 × %L7 像素、%L8 位</translation>
    </message>
    <message>
        <source>%L1: cannot create the folder: %2</source>
        <translation>%L1：无法创建文件夹：%2</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>the picture has no pixels</source>
        <translation>图片没有像素</translation>
    </message>
    <message>
        <source>%L1 × %L2 pixels is too large (at most %L3 megapixels, and %L4 a side)</source>
        <translation>%L1 × %L2 像素过大（最多 %L3 百万像素，单边最多 %L4）</translation>
    </message>
    <message>
        <source>%L1: a picture&apos;s name must end in .png, .jpg, .tif or .bmp</source>
        <translation>%L1：图片文件名必须以 .png、.jpg、.tif 或 .bmp 结尾</translation>
    </message>
    <message>
        <source>the JPEG is in print colours (CMYK).</source>
        <translation>该 JPEG 为印刷色（CMYK）。</translation>
    </message>
    <message>
        <source>Save it as RGB or grey</source>
        <translation>请另存为 RGB 或灰度图</translation>
    </message>
    <message>
        <source>A %L1 could not be made: %L2</source>
        <translation>无法生成 %L1：%L2</translation>
    </message>
    <message>
        <source>the TIFF&apos;s pixels are not whole numbers of up to 16 bits.</source>
        <translation>该 TIFF 的像素不是 16 位以内的整数。</translation>
    </message>
    <message>
        <source>Save it with 8 or 16 bits</source>
        <translation>请另存为 8 位或 16 位</translation>
    </message>
    <message>
        <source>a TIFF of 9 to 15 bits must be grey and in strips.</source>
        <translation>9 至 15 位的 TIFF 必须是按条带存储的灰度图。</translation>
    </message>
    <message>
        <source>Save it with 16 bits</source>
        <translation>请另存为 16 位</translation>
    </message>
    <message>
        <source>The database&apos;s file name is empty.</source>
        <translation>数据库文件名为空。</translation>
    </message>
    <message>
        <source>%L1: there is no such database.</source>
        <translation>%L1：该数据库不存在。</translation>
    </message>
    <message>
        <source>`lcmqa lot open` creates one.</source>
        <translation>可用 `lcmqa lot open` 创建。</translation>
    </message>
    <message>
        <source>The reason is blank.</source>
        <translation>原因为空。</translation>
    </message>
    <message>
        <source>%L1: lies on a network share (%L2), where the records would be corrupted.</source>
        <translation>%L1：位于网络共享（%L2）上，记录会因此损坏。</translation>
    </message>
    <message>
        <source>Keep the database on this computer&apos;s own disk, and share its reports.</source>
        <translation>请将数据库放在本机磁盘上，只共享报告。</translation>
    </message>
    <message>
        <source>%L1: its disk has only %L2 MB free, and a test needs %L3.</source>
        <translation>%L1：所在磁盘仅剩 %L2 MB，而一次测试需要 %L3 MB。</translation>
    </message>
    <message>
        <source>Make room, then test again.</source>
        <translation>请清理空间后重测。</translation>
    </message>
    <message>
        <source>%L1: holds no records.</source>
        <translation>%L1：没有任何记录。</translation>
    </message>
    <message>
        <source>`lcmqa lot open` starts them.</source>
        <translation>可用 `lcmqa lot open` 开始记录。</translation>
    </message>
    <message>
        <source>%L1: is another program&apos;s database.</source>
        <translation>%L1：这是其他程序的数据库。</translation>
    </message>
    <message>
        <source>%L1: is from a newer lcmqa (format %L2; this one reads up to %L3).</source>
        <translation>%L1：来自更新版本的 lcmqa（格式 %L2；此版本最高支持 %L3）。</translation>
    </message>
    <message>
        <source>Upgrade this station.</source>
        <translation>请升级本工位的软件。</translation>
    </message>
    <message>
        <source>Its folder must exist, and you must be allowed to write to both.</source>
        <translation>其文件夹必须存在，且文件和文件夹都须有写权限。</translation>
    </message>
    <message>
        <source>Give a database that lcmqa made, or a new name.</source>
        <translation>请指定由 lcmqa 创建的数据库，或使用新文件名。</translation>
    </message>
    <message>
        <source>Keep this file, and work from a backup.</source>
        <translation>请保留此文件，改用备份。</translation>
    </message>
    <message>
        <source>Another program is holding it.</source>
        <translation>其他程序正在占用它。</translation>
    </message>
    <message>
        <source>Close that one, then try again.</source>
        <translation>请关闭该程序后重试。</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>未保存任何内容。</translation>
    </message>
    <message>
        <source>Check the disk and its free space, then try again.</source>
        <translation>请检查磁盘及剩余空间后重试。</translation>
    </message>
    <message>
        <source>%L1: %L2 is not a time</source>
        <translation>%L1：%L2 不是时间</translation>
    </message>
    <message>
        <source>unable to open database file</source>
        <translation>无法打开数据库文件</translation>
    </message>
    <message>
        <source>file is not a database</source>
        <translation>该文件不是数据库</translation>
    </message>
    <message>
        <source>database disk image is malformed</source>
        <translation>数据库文件已损坏</translation>
    </message>
    <message>
        <source>database is locked</source>
        <translation>数据库已被锁定</translation>
    </message>
    <message>
        <source>database or disk is full</source>
        <translation>数据库或磁盘已满</translation>
    </message>
    <message>
        <source>disk I/O error</source>
        <translation>磁盘读写错误</translation>
    </message>
    <message>
        <source>attempt to write a readonly database</source>
        <translation>数据库为只读，无法写入</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>文件或文件夹不存在</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>没有权限</translation>
    </message>
    <message>
        <source>Operation not permitted</source>
        <translation>不允许此操作</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>这是文件夹</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>不是文件夹</translation>
    </message>
    <message>
        <source>File exists</source>
        <translation>文件已存在</translation>
    </message>
    <message>
        <source>File name too long</source>
        <translation>文件名过长</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>磁盘空间不足</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>文件系统为只读</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>读写错误</translation>
    </message>
    <message>
        <source>Device or resource busy</source>
        <translation>设备正被占用</translation>
    </message>
    <message>
        <source>No such device</source>
        <translation>设备不存在</translation>
    </message>
    <message>
        <source>Invalid argument</source>
        <translation>参数无效</translation>
    </message>
    <message>
        <source>Inappropriate ioctl for device</source>
        <translation>设备不支持此操作</translation>
    </message>
    <message>
        <source>%L1: cannot be read: %2</source>
        <translation>%L1：无法读取：%2</translation>
    </message>
    <message>
        <source>%L1: cannot be written: %2</source>
        <translation>%L1：无法写入：%2</translation>
    </message>
    <message>
        <source>%L1: cannot be made: %2</source>
        <translation>%L1：无法创建：%2</translation>
    </message>
    <message>
        <source>%L1: is larger than the limit of %L2 MiB</source>
        <translation>%L1：超过 %L2 MiB 的上限</translation>
    </message>
    <message>
        <source>%L1: is not text in UTF-8, UTF-16 or GB18030.</source>
        <translation>%L1：不是 UTF-8、UTF-16 或 GB18030 文本。</translation>
    </message>
    <message>
        <source>Save it as UTF-8.</source>
        <translation>请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%L1: is already there, and is not overwritten.</source>
        <translation>%L1：已存在，不会被覆盖。</translation>
    </message>
    <message>
        <source>Give a new folder.</source>
        <translation>请指定新的文件夹。</translation>
    </message>
    <message>
        <source>%L1: the key %L2 is given twice in one object</source>
        <translation>%L1：键 %L2 在同一对象中出现两次</translation>
    </message>
    <message>
        <source>%L1: is not valid JSON: %L2</source>
        <translation>%L1：不是有效的 JSON：%L2</translation>
    </message>
    <message>
        <source>%L1: is nested deeper than the limit of %L2 levels</source>
        <translation>%L1：嵌套超过 %L2 层的上限</translation>
    </message>
    <message>
        <source>%L1 is no regular expression: %L2</source>
        <translation>%L1 不是正则表达式：%L2</translation>
    </message>
    <message>
        <source>%L1: a report&apos;s name must end in .pdf, .xlsx, .csv or .json.</source>
        <translation>%L1：报告文件名必须以 .pdf、.xlsx、.csv 或 .json 结尾。</translation>
    </message>
    <message>
        <source>%L1: there is no folder %L2.</source>
        <translation>%L1：文件夹 %L2 不存在。</translation>
    </message>
    <message>
        <source>%L1: is a folder or a device.</source>
        <translation>%L1：这是文件夹或设备。</translation>
    </message>
    <message>
        <source>Give a file&apos;s name.</source>
        <translation>请指定文件名。</translation>
    </message>
    <message>
        <source>%L1: is a database.</source>
        <translation>%L1：这是数据库。</translation>
    </message>
    <message>
        <source>Give the report another name.</source>
        <translation>请为报告另取文件名。</translation>
    </message>
    <message>
        <source>%L1: is empty.</source>
        <translation>%L1：文件为空。</translation>
    </message>
    <message>
        <source>%L1: cannot be opened: %2</source>
        <translation>%L1：无法打开：%2</translation>
    </message>
    <message>
        <source>%L1: its disk cannot lock files.</source>
        <translation>%L1：所在磁盘不支持文件锁。</translation>
    </message>
    <message>
        <source>Keep it on a local disk.</source>
        <translation>请将其放在本机磁盘上。</translation>
    </message>
    <message>
        <source>it is not a PNG, JPEG, TIFF, BMP, PBM, PGM, PPM or XBM picture</source>
        <translation>不是 PNG、JPEG、TIFF、BMP、PBM、PGM、PPM 或 XBM 图片</translation>
    </message>
    <message>
        <source>it is %1, which cannot be read.</source>
        <translation>这是 %1，无法读取。</translation>
    </message>
    <message>
        <source>a HEIC picture</source>
        <translation>HEIC 图片</translation>
    </message>
    <message>
        <source>an AVIF picture</source>
        <translation>AVIF 图片</translation>
    </message>
    <message>
        <source>a video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>a WebP picture</source>
        <translation>WebP 图片</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>a GIF picture</source>
        <translation>GIF 图片</translation>
    </message>
    <message>
        <source>a JPEG XL picture</source>
        <translation>JPEG XL 图片</translation>
    </message>
    <message>
        <source>a camera&apos;s raw DNG file</source>
        <translation>相机的 DNG 原始文件</translation>
    </message>
    <message>
        <source>Export it as JPEG or PNG.</source>
        <translation>请导出为 JPEG 或 PNG。</translation>
    </message>
    <message>
        <source>Export it as TIFF or PNG.</source>
        <translation>请导出为 TIFF 或 PNG。</translation>
    </message>
    <message>
        <source>Export it as JPEG, or set the phone&apos;s camera to save JPEG (&apos;Most Compatible&apos;).</source>
        <translation>请导出为 JPEG，或将手机相机设为保存 JPEG（“兼容性最佳”）。</translation>
    </message>
    <message>
        <source>Take a still photograph, and save it as JPEG or PNG.</source>
        <translation>请拍摄静态照片，并保存为 JPEG 或 PNG。</translation>
    </message>
    <message>
        <source>Use the original photograph, or export the page as PNG.</source>
        <translation>请使用原始照片，或将该页导出为 PNG。</translation>
    </message>
    <message>
        <source>the PBM, PGM or PPM is damaged: %1</source>
        <translation>PBM、PGM 或 PPM 文件已损坏：%1</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>缺少一个数字</translation>
    </message>
    <message>
        <source>its largest value must be from 1 to 65535</source>
        <translation>其最大值须为 1 至 65535</translation>
    </message>
    <message>
        <source>a pixel is above the largest value that its header gives</source>
        <translation>有像素超过文件头给出的最大值</translation>
    </message>
    <message>
        <source>it does not define its width</source>
        <translation>未定义宽度</translation>
    </message>
    <message>
        <source>it does not define its height</source>
        <translation>未定义高度</translation>
    </message>
    <message>
        <source>its array is cut short, or holds more than numbers</source>
        <translation>其数组不完整，或含有数字以外的内容</translation>
    </message>
    <message>
        <source>its array does not fit its width and height</source>
        <translation>其数组与宽度、高度不符</translation>
    </message>
    <message>
        <source>%L1: the file holds more than one page or picture.</source>
        <translation>%L1：文件含有多页或多张图片。</translation>
    </message>
    <message>
        <source>Only the first is used.</source>
        <translation>只使用第一张。</translation>
    </message>
    <message>
        <source>%L1: the file holds more than one picture, or more pixels than its header says.</source>
        <translation>%L1：文件含有多张图片，或像素数多于文件头所述。</translation>
    </message>
    <message>
        <source>Only the first picture is used.</source>
        <translation>只使用第一张图片。</translation>
    </message>
    <message>
        <source>%L1: this XBM seems to come from Python&apos;s Pillow, so a set bit is read as light.</source>
        <translation>%L1：此 XBM 似乎由 Python 的 Pillow 生成，故值为 1 的位按亮读取。</translation>
    </message>
    <message>
        <source>If that is wrong, save it as PNG or PBM.</source>
        <translation>若不对，请另存为 PNG 或 PBM。</translation>
    </message>
    <message>
        <source>%L1: no pixel is above %L2, so it is read as %L3 bits in a 16-bit file.</source>
        <translation>%L1：没有像素超过 %L2，故按 16 位文件中的 %L3 位数据读取。</translation>
    </message>
    <message>
        <source>If the camera gives 16 bits, take the picture again with more light.</source>
        <translation>若相机输出的是 16 位，请加强光照后重拍。</translation>
    </message>
    <message>
        <source>%L1: is not listed in %L2, and is not used.</source>
        <translation>%L1：未在 %L2 中列出，未使用。</translation>
    </message>
    <message>
        <source>%L1, frame %L2: %3</source>
        <translation>%L1，第 %L2 张：%3</translation>
    </message>
    <message>
        <source>the pattern %L1 is not known, so its frame is not used.</source>
        <translation>无法识别画面 %L1，未使用其图像。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is also the file of another pattern.</source>
        <translation>&apos;%L1&apos; 同时也是另一个画面的文件。</translation>
    </message>
    <message>
        <source>%L1: no frame&apos;s pattern is one of %L2</source>
        <translation>%L1：没有一张图像的画面是可选值，可选：%L2</translation>
    </message>
    <message>
        <source>%L1: no frame&apos;s pattern is one of %L2 or %L3</source>
        <translation>%L1：没有一张图像的画面是可选值，可选：%L2 或 %L3</translation>
    </message>
    <message>
        <source>%L1: these keys are not used: %L2.</source>
        <translation>%L1：以下键未使用：%L2。</translation>
    </message>
    <message>
        <source>%L1: &quot;%L2&quot; must be a number from %L3 to %L4, without quotes</source>
        <translation>%L1：&quot;%L2&quot; 必须是 %L3 至 %L4 的数字，不带引号</translation>
    </message>
    <message>
        <source>Warnings of this kind that are not shown: %L1.</source>
        <translation>另有 %L1 条同类警告未显示。</translation>
    </message>
</context>
<context>
    <name>Readers</name>
    <message>
        <source>%L1 is not one of %L2</source>
        <translation>%L1 不是可选值，可选：%L2</translation>
    </message>
    <message>
        <source>%L1 is not one of %L2 or %L3</source>
        <translation>%L1 不是可选值，可选：%L2 或 %L3</translation>
    </message>
    <message>
        <source>%L1 must be a table</source>
        <translation>%L1 必须是表</translation>
    </message>
    <message>
        <source>unknown key %L1 in %L2, which takes %L3</source>
        <translation>%L2 中有未知的键 %L1，可用的键：%L3</translation>
    </message>
    <message>
        <source>unknown key %L1 in %L2, which takes %L3 or %L4</source>
        <translation>%L2 中有未知的键 %L1，可用的键：%L3 或 %L4</translation>
    </message>
    <message>
        <source>unknown key %L1 in the file, which takes %L2 or %L3</source>
        <translation>文件中有未知的键 %L1，可用的键：%L2 或 %L3</translation>
    </message>
    <message>
        <source>unknown key %L1 in the file, which takes %L2</source>
        <translation>文件中有未知的键 %L1，可用的键：%L2</translation>
    </message>
    <message>
        <source>%L1 needs the key &apos;%L2&apos;</source>
        <translation>%L1 缺少键 &apos;%L2&apos;</translation>
    </message>
    <message>
        <source>the file needs the key &apos;%L1&apos;</source>
        <translation>文件缺少键 &apos;%L1&apos;</translation>
    </message>
    <message>
        <source>%L1 must be a list</source>
        <translation>%L1 必须是列表</translation>
    </message>
    <message>
        <source>%L1 must be text in quotes</source>
        <translation>%L1 必须是带引号的文本</translation>
    </message>
    <message>
        <source>%L1 is blank</source>
        <translation>%L1 为空</translation>
    </message>
    <message>
        <source>%L1 must be a finite number, without quotes</source>
        <translation>%L1 必须是不带引号的有限数值</translation>
    </message>
    <message>
        <source>%L1 is %L2, but must be above 0 and at most %L3</source>
        <translation>%L1 为 %L2，但必须大于 0 且不大于 %L3</translation>
    </message>
    <message>
        <source>%L1 must be a whole number from %L2 to %L3</source>
        <translation>%L1 必须是 %L2 至 %L3 的整数</translation>
    </message>
    <message>
        <source>%L1 must be true or false</source>
        <translation>%L1 必须是 true 或 false</translation>
    </message>
    <message>
        <source>format %L1 is from a newer lcmqa; this one reads up to %L2</source>
        <translation>格式 %L1 来自更新版本的 lcmqa；此版本最高支持 %L2</translation>
    </message>
    <message>
        <source>no key takes such a value</source>
        <translation>没有任何键接受这种值</translation>
    </message>
    <message>
        <source>There is no recipe %L1.</source>
        <translation>没有配方 %L1。</translation>
    </message>
    <message>
        <source>Give a recipe&apos;s file, or one of %1.</source>
        <translation>请指定配方文件，或以下之一：%1。</translation>
    </message>
    <message>
        <source>the standard %L1 is not beside this file, in ../standards, or among the shipped ones</source>
        <translation>在此文件旁、../standards 中和自带标准中都找不到标准 %L1</translation>
    </message>
    <message>
        <source>%L1: the shipped recipes cannot be read: %2</source>
        <translation>%L1：无法读取自带配方：%2</translation>
    </message>
    <message>
        <source>The standard&apos;s name %L1 cannot be a file&apos;s.</source>
        <translation>标准名称 %L1 不能用作文件名。</translation>
    </message>
    <message>
        <source>%L1 is not a bound like &apos;a / 8&apos;, &apos;2 t&apos; or &apos;0.5 mm&apos;.</source>
        <translation>%L1 不是 &apos;a / 8&apos;、&apos;2 t&apos; 或 &apos;0.5 mm&apos; 这样的限值。</translation>
    </message>
    <message>
        <source>It may use a (the side), t (the thickness), k (the seal), L (the ledge) or m (the margin)</source>
        <translation>可使用 a（边长）、t（厚度）、k（框胶宽度）、L（台阶宽度）或 m（边距）</translation>
    </message>
    <message>
        <source>a case needs a bound on x, y or z; without one, every chip would pass</source>
        <translation>每种情形须限定 x、y 或 z，否则任何崩边都会合格</translation>
    </message>
    <message>
        <source>&apos;class&apos; must be minor or major</source>
        <translation>&apos;class&apos; 必须是 minor 或 major</translation>
    </message>
    <message>
        <source>there is already a checklist item named %L1</source>
        <translation>已有名为 %L1 的检查项</translation>
    </message>
    <message>
        <source>%L1 is above the absolute maximum of %L2 (%3)</source>
        <translation>%L1 超过绝对最大额定值 %L2（%3）</translation>
    </message>
    <message>
        <source>backlight current %L1 is above the absolute maximum of %L2 (%3)</source>
        <translation>背光电流 %L1 超过绝对最大额定值 %L2（%3）</translation>
    </message>
    <message>
        <source>the LCD voltage %L1 is above the absolute maximum of %L2 (%3)</source>
        <translation>LCD 电压 %L1 超过绝对最大额定值 %L2（%3）</translation>
    </message>
    <message>
        <source>the minimum %L1 is above the maximum %L2</source>
        <translation>最小值 %L1 大于最大值 %L2</translation>
    </message>
    <message>
        <source>the typical %L1 V is outside %L2 to %L3 V</source>
        <translation>典型值 %L1 V 不在 %L2 至 %L3 V 之间</translation>
    </message>
    <message>
        <source>the supplies are VDD and then, if the module has one, VDDIO</source>
        <translation>电源依次为 VDD 和 VDDIO（如有）</translation>
    </message>
    <message>
        <source>VDDIO is above VDD at their &apos;%L1&apos; values</source>
        <translation>取 &apos;%L1&apos; 值时 VDDIO 高于 VDD</translation>
    </message>
    <message>
        <source>a module needs a VDD supply</source>
        <translation>模组须有 VDD 电源</translation>
    </message>
    <message>
        <source>this controller takes its mounting from &apos;registers&apos;</source>
        <translation>此控制器的安装方式由 &apos;registers&apos; 决定</translation>
    </message>
    <message>
        <source>the ratio is from 3.0 to 6.5, in steps of 0.5</source>
        <translation>电阻比为 3.0 至 6.5，步长 0.5</translation>
    </message>
    <message>
        <source>a register of this controller is [index, high byte, low byte]</source>
        <translation>此控制器的寄存器格式为 [索引, 高字节, 低字节]</translation>
    </message>
    <message>
        <source>the bridge makes a pixel clock of 1 to %L1 MHz</source>
        <translation>桥接芯片的像素时钟为 1 至 %L1 MHz</translation>
    </message>
    <message>
        <source>the %L1 drives %2 panels of at most %L3 × %L4 dots</source>
        <translation>%L1 只能驱动不超过 %L3 × %L4 点的 %2 屏</translation>
    </message>
    <message>
        <source>monochrome</source>
        <translation>单色</translation>
    </message>
    <message>
        <source>positive</source>
        <translation>正显</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>负显</translation>
    </message>
    <message>
        <source>tft</source>
        <translation>TFT</translation>
    </message>
    <message>
        <source>this driver needs two chips of 64 columns each</source>
        <translation>此驱动需要两个各 64 列的芯片</translation>
    </message>
    <message>
        <source>the %L1 has no driver for the %L2 bus</source>
        <translation>%L1 没有 %L2 总线的驱动</translation>
    </message>
    <message>
        <source>this bus is listed twice</source>
        <translation>此总线重复列出</translation>
    </message>
    <message>
        <source>a module needs at least one interface</source>
        <translation>模组至少须有一个接口</translation>
    </message>
    <message>
        <source>the list of bytes is empty</source>
        <translation>字节列表为空</translation>
    </message>
    <message>
        <source>a size is [width, height]</source>
        <translation>尺寸的格式为 [宽, 高]</translation>
    </message>
    <message>
        <source>the active area is %L1 × %L2 mm, but the dots and their pitch make it %L3 × %L4 mm</source>
        <translation>有效显示区为 %L1 × %L2 mm，但按点数和点距计算为 %L3 × %L4 mm</translation>
    </message>
    <message>
        <source>a TFT panel takes no &apos;dot_mm&apos;: its pixels fill the pitch</source>
        <translation>TFT 屏不使用 &apos;dot_mm&apos;：其像素占满点距</translation>
    </message>
    <message>
        <source>the dot is larger than the pitch</source>
        <translation>点尺寸大于点距</translation>
    </message>
    <message>
        <source>the viewing area is smaller than the active area</source>
        <translation>可视区小于有效显示区</translation>
    </message>
    <message>
        <source>a module&apos;s own items hold in every profile</source>
        <translation>模组自己的检查项适用于所有检验方案</translation>
    </message>
    <message>
        <source>%L1 is not a preferred AQL; use %2</source>
        <translation>%L1 不是接收质量限（AQL）的优先值，请使用 %2</translation>
    </message>
    <message>
        <source>there is already a profile named %L1</source>
        <translation>已有名为 %L1 的检验方案</translation>
    </message>
    <message>
        <source>a standard needs at least one profile</source>
        <translation>标准至少须有一个检验方案</translation>
    </message>
    <message>
        <source>there is no profile %L1; use %L2</source>
        <translation>没有检验方案 %L1，请使用 %L2</translation>
    </message>
    <message>
        <source>there is no profile %L1; use %L2 or %L3</source>
        <translation>没有检验方案 %L1，请使用 %L2 或 %L3</translation>
    </message>
    <message>
        <source>dust can be blown off, and never counts</source>
        <translation>灰尘可以吹掉，一律不计</translation>
    </message>
    <message>
        <source>&apos;kinds&apos; is empty</source>
        <translation>&apos;kinds&apos; 为空</translation>
    </message>
    <message>
        <source>there must be a size on each side of &apos;or&apos;</source>
        <translation>&apos;or&apos; 两侧都须有尺寸</translation>
    </message>
    <message>
        <source>%1 is not among this table&apos;s kinds</source>
        <translation>%1 不在此表的缺陷类型中</translation>
    </message>
    <message>
        <source>no defect can reach this row, because the free size or an earlier row takes it first.</source>
        <translation>没有缺陷会归入此行，因为不计尺寸或前面的行已将其涵盖。</translation>
    </message>
    <message>
        <source>List the rows from small to large.</source>
        <translation>请从小到大排列各行。</translation>
    </message>
    <message>
        <source>&apos;spacing&apos; needs either more_than_mm or at_least_mm</source>
        <translation>&apos;spacing&apos; 须有 more_than_mm 或 at_least_mm 之一</translation>
    </message>
    <message>
        <source>%1 already has the table %L2</source>
        <translation>%1 已有判定表 %L2</translation>
    </message>
    <message>
        <source>there is already a table named %L1</source>
        <translation>已有名为 %L1 的判定表</translation>
    </message>
    <message>
        <source>&apos;free&apos; needs a size; without one, every defect would pass</source>
        <translation>&apos;free&apos; 须有尺寸，否则任何缺陷都会合格</translation>
    </message>
    <message>
        <source>there is no table named %L1</source>
        <translation>没有名为 %L1 的判定表</translation>
    </message>
    <message>
        <source>&apos;tables&apos; is empty</source>
        <translation>&apos;tables&apos; 为空</translation>
    </message>
    <message>
        <source>no table judges %1</source>
        <translation>没有适用于 %1 的判定表</translation>
    </message>
    <message>
        <source>no table of profile %L1 judges %2, which a %3 panel can have</source>
        <translation>检验方案 %L1 没有适用于 %2 的判定表，而 %3 屏可能出现这种缺陷</translation>
    </message>
    <message>
        <source>a wait is at most %L1 ms</source>
        <translation>等待时间最长 %L1 ms</translation>
    </message>
    <message>
        <source>%L1 is not something that the bench can do</source>
        <translation>%L1 不是测试台能执行的动作</translation>
    </message>
    <message>
        <source>a wait is written &quot;wait 5 ms&quot;, and is at most %L1 ms</source>
        <translation>等待的写法为 &quot;wait 5 ms&quot;，最长 %L1 ms</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no place in this sequence of this module</source>
        <translation>“%1”不能用在此模组的这个时序中</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands twice in this sequence</source>
        <translation>“%1”在此时序中出现两次</translation>
    </message>
    <message>
        <source>the sequence lacks &apos;%1&apos;</source>
        <translation>时序中缺少“%1”</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must come before &apos;%2&apos;</source>
        <translation>“%1”必须在“%2”之前</translation>
    </message>
    <message>
        <source>this check measures in %L1</source>
        <translation>此检查项的单位为 %L1</translation>
    </message>
    <message>
        <source>the typical value is not %1</source>
        <translation>典型值不满足 %1</translation>
    </message>
    <message>
        <source>no power sequence has both &apos;%1&apos; and &apos;%2&apos;</source>
        <translation>没有哪个电源时序同时含有“%1”和“%2”</translation>
    </message>
    <message>
        <source>the supply is limited to %L1 mA, so this step could never fail</source>
        <translation>电源限流为 %L1 mA，此步骤永远不会不合格</translation>
    </message>
    <message>
        <source>the supply is limited to %L1 V, so this step could never fail</source>
        <translation>电源限压为 %L1 V，此步骤永远不会不合格</translation>
    </message>
    <message>
        <source>this panel cannot show that pattern</source>
        <translation>这种屏无法显示该画面</translation>
    </message>
    <message>
        <source>this check needs a [%L1] table</source>
        <translation>此检查项需要 [%L1] 表</translation>
    </message>
    <message>
        <source>the first step, and no other, checks for &apos;shorts&apos;</source>
        <translation>第一步必须检查 &apos;shorts&apos;，且只能在第一步检查</translation>
    </message>
    <message>
        <source>there is already a &apos;picture&apos; step</source>
        <translation>已有 &apos;picture&apos; 步骤</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; uses the frames that &apos;picture&apos; takes, so it comes after &apos;picture&apos;</source>
        <translation>&apos;%L1&apos; 使用 &apos;picture&apos; 拍摄的图像，须排在 &apos;picture&apos; 之后</translation>
    </message>
    <message>
        <source>the lid is open for the touch steps, so only qualification steps may follow them</source>
        <translation>触摸步骤需要开盖，其后只能安排鉴定步骤</translation>
    </message>
    <message>
        <source>a step&apos;s class is minor or major</source>
        <translation>步骤的缺陷等级须为 minor 或 major</translation>
    </message>
    <message>
        <source>there is already a step named %L1</source>
        <translation>已有名为 %L1 的步骤</translation>
    </message>
    <message>
        <source>the recipe has no steps, so it would pass any unit; add [[step]] tables</source>
        <translation>配方没有任何步骤，任何产品都会合格；请添加 [[step]] 表</translation>
    </message>
    <message>
        <source>no step checks the &apos;picture&apos;, so a dead module would pass</source>
        <translation>没有步骤检查 &apos;picture&apos;，无显示的模组也会合格</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is %L2, but must be from %L3 to %L4</source>
        <translation>&apos;%L1&apos; 为 %L2，但必须在 %L3 至 %L4 之间</translation>
    </message>
    <message>
        <source>%1 is used twice</source>
        <translation>%1 被重复使用</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; could come on while the adapter is closed; use /BC1, /BC2, /BC5, /BC6, /BD3, /BD5 or /BD6</source>
        <translation>适配器未打开时 &apos;%L1&apos; 可能被接通；请使用 /BC1、/BC2、/BC5、/BC6、/BD3、/BD5 或 /BD6</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; takes %2, with a &apos;/&apos; in front if it is active low</source>
        <translation>&apos;%L1&apos; 可取 %2，低电平有效时在前面加 &apos;/&apos;</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; takes %2, with a &apos;/&apos; in front if it is active low, or &quot;none&quot;</source>
        <translation>&apos;%L1&apos; 可取 %2，低电平有效时在前面加 &apos;/&apos;；也可取 &quot;none&quot;</translation>
    </message>
    <message>
        <source>the I²C address %L1</source>
        <translation>I²C 地址 %L1</translation>
    </message>
    <message>
        <source>only a logic rail has a fine shunt, and it is the larger of the two</source>
        <translation>只有逻辑电源轨才有小量程采样电阻，且其阻值是两者中较大的</translation>
    </message>
    <message>
        <source>input %L1</source>
        <translation>输入 %L1</translation>
    </message>
    <message>
        <source>a camera needs the front lamp, which tells a dead module from a blind camera; add it to [lamps]</source>
        <translation>相机需要正面光，用来区分模组无显示和相机故障；请将其加入 [lamps]</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; works through the adapter, so it needs an [adapter] table</source>
        <translation>&apos;%L1&apos; 通过适配器工作，因此需要 [adapter] 表</translation>
    </message>
    <message>
        <source>the picture cannot be waived, or a dead module would pass; without a camera, the operator is asked</source>
        <translation>画面检查不能豁免，否则无显示的模组也会合格；没有相机时由操作员目检</translation>
    </message>
    <message>
        <source>this module already has a strap</source>
        <translation>此模组已有跳线设置</translation>
    </message>
    <message>
        <source>A number here needs a decimal point, not a comma.</source>
        <translation>此处的数字须用小数点，不能用逗号。</translation>
    </message>
    <message>
        <source>Outside a text, quotes, signs and spaces must be plain ones, not curly or full-width.</source>
        <translation>文本之外的引号、符号和空格须为半角。</translation>
    </message>
    <message>
        <source>Write true and false in lower case.</source>
        <translation>true 和 false 须小写。</translation>
    </message>
    <message>
        <source>Put a text that has backslashes in single quotes.</source>
        <translation>含反斜杠的文本请用单引号。</translation>
    </message>
    <message>
        <source>A title or a remark must start with #.</source>
        <translation>标题或备注须以 # 开头。</translation>
    </message>
    <message>
        <source>%L1 is given in two spellings</source>
        <translation>%L1 以两种写法重复给出</translation>
    </message>
    <message>
        <source>a key is nested deeper than the limit of 16 levels</source>
        <translation>键的嵌套超过 16 层的上限</translation>
    </message>
    <message>
        <source>reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is not a number.</source>
        <translation>&apos;%L1&apos; 不是数字。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is not a number with a known unit. Give %2 (%L3).</source>
        <translation>&apos;%L1&apos; 不是带已知单位的数值。请输入 %2（%L3）。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is %2. Give %3 (%L4).</source>
        <translation>&apos;%L1&apos; 是 %2。请输入 %3（%L4）。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is what a meter shows when it has no reading.</source>
        <translation>&apos;%L1&apos; 是仪表没有读数时的显示。</translation>
    </message>
    <message>
        <source>Check its range and leads, and measure again.</source>
        <translation>请检查量程和表笔后重新测量。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; can be read in two ways.</source>
        <translation>&apos;%L1&apos; 有两种读法。</translation>
    </message>
    <message>
        <source>Write it with a decimal point, or without the comma.</source>
        <translation>请使用小数点，或去掉逗号。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is what a spreadsheet shows in place of a number.</source>
        <translation>&apos;%L1&apos; 是电子表格无法显示数字时的提示。</translation>
    </message>
    <message>
        <source>Correct that cell.</source>
        <translation>请更正该单元格。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos; is only a bound.</source>
        <translation>&apos;%L1&apos; 只是界限值。</translation>
    </message>
    <message>
        <source>Give the value itself.</source>
        <translation>请输入具体数值。</translation>
    </message>
    <message>
        <source>a voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>a current</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>a resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>a luminance</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>a percentage</source>
        <translation>百分数</translation>
    </message>
    <message>
        <source>a ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>a temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>a colour coordinate</source>
        <translation>色坐标</translation>
    </message>
    <message>
        <source>an illuminance</source>
        <translation>照度</translation>
    </message>
    <message>
        <source>a power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>a frequency</source>
        <translation>频率</translation>
    </message>
</context>
<context>
    <name>Reliability</name>
    <message>
        <source>Appearance</source>
        <translation>外观</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Current consumption</source>
        <translation>消耗电流</translation>
    </message>
    <message>
        <source>Whole test</source>
        <translation>全部测试</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>跌落</translation>
    </message>
    <message>
        <source>Vibration</source>
        <translation>振动</translation>
    </message>
    <message>
        <source>High temperature operation</source>
        <translation>高温工作</translation>
    </message>
    <message>
        <source>High temperature storage</source>
        <translation>高温贮存</translation>
    </message>
    <message>
        <source>Low temperature operation</source>
        <translation>低温工作</translation>
    </message>
    <message>
        <source>Low temperature storage</source>
        <translation>低温贮存</translation>
    </message>
    <message>
        <source>Humidity storage</source>
        <translation>湿热贮存</translation>
    </message>
    <message>
        <source>Humidity storage with the polarizer</source>
        <translation>湿热贮存（含偏光片）</translation>
    </message>
    <message>
        <source>Temperature cycling</source>
        <translation>温度循环</translation>
    </message>
    <message>
        <source>Thermal shock</source>
        <translation>冷热冲击</translation>
    </message>
    <message>
        <source>Defect free is taken to mean that no rule for new units is broken.</source>
        <translation>“无缺陷”理解为符合新品的全部规则。</translation>
    </message>
    <message>
        <source>The criteria leave it unsaid that the module must still work.</source>
        <translation>判据未写明模组须仍能工作。</translation>
    </message>
    <message>
        <source>The inspection standard gives no conditions, so those of the optical measurements are used.</source>
        <translation>检验标准未规定环境条件，故采用光学测量的条件。</translation>
    </message>
    <message>
        <source>The number of cycles is lost.</source>
        <translation>循环次数缺失。</translation>
    </message>
    <message>
        <source>The same vendor takes 10 elsewhere.</source>
        <translation>该供应商在别处取 10 次。</translation>
    </message>
    <message>
        <source>The time stands only in the first row, and is taken for those below it.</source>
        <translation>时间只写在第一行，以下各行沿用。</translation>
    </message>
    <message>
        <source>The vendor asks this after ESD.</source>
        <translation>供应商在 ESD 试验后有此要求。</translation>
    </message>
    <message>
        <source>It is asked after every stress.</source>
        <translation>现用于每项试验之后。</translation>
    </message>
    <message>
        <source>The vendor gives no criteria, so a stressed unit is held to the limits of a new one.</source>
        <translation>供应商未给出判据，故试验后的产品按新品限值判定。</translation>
    </message>
    <message>
        <source>%L1 to %L2 Hz at %L3 mm, 1 minute a sweep, %L4 h along each of X, Y and Z</source>
        <translation>%L1 至 %L2 Hz，振幅 %L3 mm，每次扫频 1 分钟，X、Y、Z 方向各 %L4 h</translation>
    </message>
    <message>
        <source>%L1 to %L2 Hz at %L3 mm, %L4 minutes a sweep, %L5 h along each of X, Y and Z</source>
        <translation>%L1 至 %L2 Hz，振幅 %L3 mm，每次扫频 %L4 分钟，X、Y、Z 方向各 %L5 h</translation>
    </message>
    <message>
        <source>30 minutes at each extreme and 10 in between, warming at 5 °C a minute</source>
        <translation>高低温各保持 30 分钟，中间 10 分钟，升温速率每分钟 5 °C</translation>
    </message>
    <message>
        <source>30 minutes at each extreme, and 5 in between</source>
        <translation>高低温各保持 30 分钟，中间 5 分钟</translation>
    </message>
    <message>
        <source>From 122 cm up to 45.4 kg, 76 cm up to 90.8 kg, 61 cm up to 454 kg, and 46 cm above that</source>
        <translation>跌落高度：45.4 kg 及以下 122 cm，90.8 kg 及以下 76 cm，454 kg 及以下 61 cm，更重者 46 cm</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>带包装</translation>
    </message>
    <message>
        <source>Packed, by the standard that the vendor names as ASTM-D-5327</source>
        <translation>带包装，按供应商所称的 ASTM-D-5327 标准</translation>
    </message>
    <message>
        <source>Packed, from 60 cm onto concrete, once on 1 corner, 3 edges and 6 sides</source>
        <translation>带包装，从 60 cm 跌落到混凝土地面，一角三棱六面各一次</translation>
    </message>
    <message>
        <source>Packed, once on 1 corner, 3 edges and 6 sides.</source>
        <translation>带包装，一角三棱六面各一次。</translation>
    </message>
    <message>
        <source>The vendor excludes the polarizer</source>
        <translation>供应商规定不含偏光片</translation>
    </message>
    <message>
        <source>±%L1 in air and ±%L2 in contact, 5 times each, from 150 pF through 330 Ω</source>
        <translation>空气放电 ±%L1，接触放电 ±%L2，各 5 次，150 pF、330 Ω</translation>
    </message>
    <message>
        <source>±6 kV in air around the face, and ±250 V in contact with the bezel and the supply pins, 5 times each</source>
        <translation>正面四周空气放电 ±6 kV，铁框和电源引脚接触放电 ±250 V，各 5 次</translation>
    </message>
    <message>
        <source>%L1 to %L2 °C and %L3 to %L4% RH</source>
        <translation>%L1 至 %L2 °C，%L3 至 %L4% RH</translation>
    </message>
    <message>
        <source>1 cycle</source>
        <translation>1 次循环</translation>
    </message>
    <message>
        <source>%L1 cycles</source>
        <translation>%L1 次循环</translation>
    </message>
    <message>
        <source>%L1 h of recovery</source>
        <translation>恢复 %L1 h</translation>
    </message>
    <message>
        <source>at least %L1 units</source>
        <translation>至少 %L1 件</translation>
    </message>
    <message>
        <source>the unit still passes its whole test</source>
        <translation>产品的全部测试仍合格</translation>
    </message>
    <message>
        <source>the unit still works</source>
        <translation>产品功能仍正常</translation>
    </message>
    <message>
        <source>no defect table and no checklist item is broken</source>
        <translation>符合所有缺陷判定表和检查项</translation>
    </message>
    <message>
        <source>%1 is within its limits</source>
        <translation>%1 在限值内</translation>
    </message>
    <message>
        <source>%1 is above %L2</source>
        <translation>%1 高于 %L2</translation>
    </message>
    <message>
        <source>%1 is above %L2% of its first value</source>
        <translation>%1 高于初始值的 %L2%</translation>
    </message>
    <message>
        <source>above %L1</source>
        <translation>高于 %L1</translation>
    </message>
    <message>
        <source>The test did not get this far.</source>
        <translation>测试未进行到此项。</translation>
    </message>
    <message>
        <source>Before: %1.</source>
        <translation>试验前：%1。</translation>
    </message>
    <message>
        <source>After: %1.</source>
        <translation>试验后：%1。</translation>
    </message>
    <message>
        <source>Required: %1.</source>
        <translation>要求：%1。</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>before</source>
        <translation>试验前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>试验后</translation>
    </message>
    <message>
        <source>%L1 is not a reliability study, and has no stages.</source>
        <translation>%L1 不是可靠性试验，不分试验前后。</translation>
    </message>
    <message>
        <source>Say whether this test is before or after the stress.</source>
        <translation>请指明本次测试是在试验前还是试验后。</translation>
    </message>
    <message>
        <source>%1 takes at least %L2 units (%3).</source>
        <translation>%1 至少需要 %L2 件（%3）。</translation>
    </message>
    <message>
        <source>%L1 has no reliability tests.</source>
        <translation>%L1 没有可靠性试验项目。</translation>
    </message>
    <message>
        <source>%L1 has no reliability test %L2.</source>
        <translation>%L1 没有可靠性试验项目 %L2。</translation>
    </message>
    <message>
        <source>Choose %1.</source>
        <translation>请选择 %1。</translation>
    </message>
    <message>
        <source>%L1 has already been tested after the stress.</source>
        <translation>%L1 已做过试验后测试。</translation>
    </message>
    <message>
        <source>%L1 has not passed a test before the stress, so there is nothing to compare.</source>
        <translation>%L1 没有合格的试验前测试，无从比较。</translation>
    </message>
    <message>
        <source>The stress and the recovery of %L1 take %L2 h, and cannot be over before %L3.</source>
        <translation>%L1 的试验和恢复共需 %L2 h，不可能在 %L3 之前结束。</translation>
    </message>
    <message>
        <source>%L1 of %2 did not meet the criteria after the stress.</source>
        <translation>试验后，%2 中有 %L1 件不符合判据。</translation>
    </message>
    <message>
        <source>Every unit met the criteria after the stress.</source>
        <translation>试验后所有产品均符合判据。</translation>
    </message>
    <message>
        <source>So far, %L1 of %2 met the criteria after the stress.</source>
        <translation>目前 %2 中已有 %L1 件在试验后符合判据。</translation>
    </message>
    <message>
        <source>%L1 is not a reliability study.</source>
        <translation>%L1 不是可靠性试验。</translation>
    </message>
    <message>
        <source>%L1 is not from %L2 to %L3</source>
        <translation>%L1 不在 %L2 至 %L3 之间</translation>
    </message>
    <message>
        <source>a range is [lowest, highest]</source>
        <translation>范围的格式为 [下限, 上限]</translation>
    </message>
    <message>
        <source>this stress needs &apos;temperatures_c&apos;: one, or those of a cycle</source>
        <translation>此试验须有 &apos;temperatures_c&apos;：一个温度，或一个循环的各温度</translation>
    </message>
    <message>
        <source>this stress needs a &apos;method&apos;</source>
        <translation>此试验须有 &apos;method&apos;</translation>
    </message>
    <message>
        <source>no step named %L1 measures a value</source>
        <translation>没有名为 %L1 的测量步骤</translation>
    </message>
    <message>
        <source>this rule takes no &apos;step&apos;</source>
        <translation>此规则不使用 &apos;step&apos;</translation>
    </message>
    <message>
        <source>this rule takes no &apos;value&apos;</source>
        <translation>此规则不使用 &apos;value&apos;</translation>
    </message>
    <message>
        <source>another reliability test has this name</source>
        <translation>已有同名的可靠性试验</translation>
    </message>
    <message>
        <source>a reliability test needs a [[reliability_criterion]], or any unit would pass it</source>
        <translation>可靠性试验须有 [[reliability_criterion]]，否则任何产品都会合格</translation>
    </message>
</context>
<context>
    <name>Gauge</name>
    <message>
        <source>%L1 is not a reference sample.</source>
        <translation>%L1 不是标准样件。</translation>
    </message>
    <message>
        <source>%L1 is a reference sample, and never counts in a lot.</source>
        <translation>%L1 是标准样件，不计入任何批。</translation>
    </message>
    <message>
        <source>The bench missed the reference sample %L1.</source>
        <translation>标准样件 %L1 点检未通过。</translation>
    </message>
    <message>
        <source>Find the cause, then check every sample again.</source>
        <translation>请查明原因，再重新点检所有样件。</translation>
    </message>
    <message>
        <source>Check these reference samples first: %L1.</source>
        <translation>请先点检以下标准样件：%L1。</translation>
    </message>
    <message>
        <source>A real bench takes its reference samples from its own file.</source>
        <translation>真实测试台的标准样件由其测试台文件指定。</translation>
    </message>
    <message>
        <source>The bench %L1 has no reference sample %L2 of %L3.</source>
        <translation>测试台 %L1 没有 %L3 的标准样件 %L2。</translation>
    </message>
    <message>
        <source>Expected %1, and found %2.</source>
        <translation>应为“%1”，实为“%2”。</translation>
    </message>
    <message>
        <source>It should fail %1, and failed for another reason.</source>
        <translation>应因“%1”不合格，实际却因其他原因不合格。</translation>
    </message>
    <message>
        <source>%1 was not measured.</source>
        <translation>未测量 %1。</translation>
    </message>
    <message>
        <source>%1 read %L2, and should read %3.</source>
        <translation>%1 读数为 %L2，应为 %3。</translation>
    </message>
    <message>
        <source>Found %1, as expected.</source>
        <translation>结果为“%1”，与预期一致。</translation>
    </message>
    <message>
        <source>%L1 holds the checks of reference samples, and stays open.</source>
        <translation>%L1 用于存放标准样件的点检记录，不能关闭。</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>点检通过</translation>
    </message>
    <message>
        <source>due</source>
        <translation>待点检</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>点检未过</translation>
    </message>
    <message>
        <source>a shift starts at a time such as &quot;06:00&quot;</source>
        <translation>班次开始时间的写法如 &quot;06:00&quot;</translation>
    </message>
    <message>
        <source>&apos;expect&apos; is pass, minor or major</source>
        <translation>&apos;expect&apos; 须为 pass、minor 或 major</translation>
    </message>
    <message>
        <source>a sample that is expected to pass fails nothing</source>
        <translation>预期合格的样件不能有不合格项目</translation>
    </message>
    <message>
        <source>a value needs &apos;min&apos;, &apos;max&apos; or both, in that order</source>
        <translation>数值须有 &apos;min&apos;、&apos;max&apos; 或两者，且前者不大于后者</translation>
    </message>
    <message>
        <source>A gauge study needs at least two parts.</source>
        <translation>量具研究至少需要两个零件。</translation>
    </message>
    <message>
        <source>%L1:%L2: there is no column &apos;%L3&apos;</source>
        <translation>%L1:%L2：没有 &apos;%L3&apos; 列</translation>
    </message>
    <message>
        <source>Each operator must measure each part twice, and %L1 has not done so for %L2.</source>
        <translation>每位评价人须对每个零件测量两次，而 %L1 尚未完成 %L2。</translation>
    </message>
    <message>
        <source>Largest defect</source>
        <translation>最大缺陷</translation>
    </message>
    <message>
        <source>Measured so far: %L1 of the %L2 parts.</source>
        <translation>%L2 个零件中已测 %L1 个。</translation>
    </message>
    <message>
        <source>%L1 is not a gauge study.</source>
        <translation>%L1 不是量具研究。</translation>
    </message>
    <message>
        <source>%1 is left out.</source>
        <translation>%1 未纳入分析。</translation>
    </message>
    <message>
        <source>%L1 is a study of what the station finds, and takes no rulings.</source>
        <translation>%L1 研究的是工位自身的检测结果，不接受人工判定。</translation>
    </message>
    <message>
        <source>Test the unit again.</source>
        <translation>请重测该产品。</translation>
    </message>
    <message>
        <source>part</source>
        <translation>零件间</translation>
    </message>
    <message>
        <source>operator</source>
        <translation>评价人</translation>
    </message>
    <message>
        <source>interaction</source>
        <translation>交互作用</translation>
    </message>
    <message>
        <source>repeatability</source>
        <translation>重复性</translation>
    </message>
    <message>
        <source>reproducibility</source>
        <translation>再现性</translation>
    </message>
    <message>
        <source>gauge</source>
        <translation>量具 R&amp;R</translation>
    </message>
    <message>
        <source>acceptable</source>
        <translation>可接受</translation>
    </message>
    <message>
        <source>marginal</source>
        <translation>有条件接受</translation>
    </message>
    <message>
        <source>unacceptable</source>
        <translation>不可接受</translation>
    </message>
    <message>
        <source>not rated</source>
        <translation>未评级</translation>
    </message>
    <message>
        <source>a point beyond the control limits</source>
        <translation>1 点超出控制限</translation>
    </message>
    <message>
        <source>2 of 3 points beyond 2σ on one side</source>
        <translation>连续 3 点中有 2 点落在同侧 2σ 以外</translation>
    </message>
    <message>
        <source>4 of 5 points beyond 1σ on one side</source>
        <translation>连续 5 点中有 4 点落在同侧 1σ 以外</translation>
    </message>
    <message>
        <source>8 points in a row on one side</source>
        <translation>连续 8 点落在中心线同一侧</translation>
    </message>
    <message>
        <source>6 points in a row rising or falling</source>
        <translation>连续 6 点递增或递减</translation>
    </message>
    <message>
        <source>It was stopped before it had finished.</source>
        <translation>尚未完成即被停止。</translation>
    </message>
    <message>
        <source>%L1 has %L2 readings of part %L3, and the usual number is %L4.</source>
        <translation>%L1 对零件 %L3 有 %L2 个读数，而通常为 %L4 个。</translation>
    </message>
    <message>
        <source>Only the first %L1 readings of each part by each operator are used, since all must have the same number.</source>
        <translation>读数个数必须一致，故每位评价人对每个零件只取前 %L1 个读数。</translation>
    </message>
    <message>
        <source>That leaves out %L1 of %L2 readings.</source>
        <translation>%L2 个读数中有 %L1 个未纳入分析。</translation>
    </message>
</context>
<context>
    <name>Switching</name>
    <message>
        <source>A change of inspection is recorded with one.</source>
        <translation>变更检验严格度必须注明原因。</translation>
    </message>
    <message>
        <source>There is no lot of %L1 from %L2.</source>
        <translation>没有 %L2 供应的 %L1 的批。</translation>
    </message>
    <message>
        <source>The history does not allow that.</source>
        <translation>以往的检验记录不允许此操作。</translation>
    </message>
    <message>
        <source>The %1 class is on %2 inspection.</source>
        <translation>%1 缺陷目前执行 %2。</translation>
    </message>
    <message>
        <source>%L1 from %L2 may not be sampled, because of its %3 class.</source>
        <translation>因 %3 缺陷，%L2 供应的 %L1 不得抽样检验。</translation>
    </message>
    <message>
        <source>Normal, since a resubmitted lot never gets reduced inspection.</source>
        <translation>正常检验：再提交批不得采用放宽检验。</translation>
    </message>
    <message>
        <source>Inspection starts on normal, and nothing has changed that.</source>
        <translation>开始时采用正常检验，至今未发生转移。</translation>
    </message>
    <message>
        <source>Normal again, since lot %L1 was rejected on reduced inspection.</source>
        <translation>批 %L1 在放宽检验中被拒收，故恢复正常检验。</translation>
    </message>
    <message>
        <source>Normal again, since lot %L1 was accepted with more than its accept number.</source>
        <translation>批 %L1 虽被接收，但不合格品数超过接收数，故恢复正常检验。</translation>
    </message>
    <message>
        <source>Reduced, as approved by %L1: %L2</source>
        <translation>放宽检验，由 %L1 批准：%L2</translation>
    </message>
    <message>
        <source>Normal again, as decided by %L1: %L2</source>
        <translation>恢复正常检验，由 %L1 决定：%L2</translation>
    </message>
    <message>
        <source>Tightened, since %L1 resumed inspection: %L2</source>
        <translation>加严检验，由 %L1 恢复检验：%L2</translation>
    </message>
    <message>
        <source>Tightened, since lots %L1 and %L2 were rejected within %L3 consecutive lots.</source>
        <translation>连续 %L3 批中，批 %L1 和 %L2 被拒收，故转为加严检验。</translation>
    </message>
    <message>
        <source>Normal again, since 5 lots in a row were accepted on tightened inspection, up to lot %L1.</source>
        <translation>至批 %L1，加严检验已连续 5 批接收，故恢复正常检验。</translation>
    </message>
    <message>
        <source>Discontinued, since 5 lots were rejected on tightened inspection, up to lot %L1.</source>
        <translation>至批 %L1，加严检验已累计 5 批拒收，故暂停检验。</translation>
    </message>
    <message>
        <source>A QA engineer may resume, on tightened inspection, once the supplier has acted.</source>
        <translation>供应商采取措施后，QA 工程师可从加严检验开始恢复检验。</translation>
    </message>
    <message>
        <source>One rejected lot brings normal inspection back.</source>
        <translation>有一批被拒收即恢复正常检验。</translation>
    </message>
    <message>
        <source>Accepted in a row: %L1 of the 5 that bring normal inspection back.</source>
        <translation>已连续接收 %L1 批，满 5 批恢复正常检验。</translation>
    </message>
    <message>
        <source>Rejected: %L1 of the 5 that discontinue it.</source>
        <translation>已拒收 %L1 批，满 5 批暂停检验。</translation>
    </message>
    <message>
        <source>Lot %L1 was rejected.</source>
        <translation>批 %L1 被拒收。</translation>
    </message>
    <message>
        <source>Another rejection within %1 tightens inspection.</source>
        <translation>%1 之内再有拒收，即转为加严检验。</translation>
    </message>
    <message>
        <source>1 lot</source>
        <translation>1 批</translation>
    </message>
    <message>
        <source>%L1 lots</source>
        <translation>%L1 批</translation>
    </message>
    <message>
        <source>The switching score is %L1, and reduced inspection needs 30.</source>
        <translation>转移得分为 %L1，放宽检验需要 30 分。</translation>
    </message>
    <message>
        <source>Accepted in a row: %L1 of the 10 that reduced inspection needs.</source>
        <translation>已连续接收 %L1 批，放宽检验需要 10 批。</translation>
    </message>
    <message>
        <source>The switching score is %L1.</source>
        <translation>转移得分为 %L1。</translation>
    </message>
    <message>
        <source>A QA engineer may approve reduced inspection, if production is steady.</source>
        <translation>若生产稳定，QA 工程师可批准放宽检验。</translation>
    </message>
    <message>
        <source>The last 10 lots were accepted.</source>
        <translation>最近 10 批均被接收。</translation>
    </message>
    <message>
        <source>MIL-STD-105E also sets limit numbers in its Table VIII, which this program does not hold: check them first.</source>
        <translation>MIL-STD-105E 还在表 VIII 中规定了界限数，本程序不含该表，请先核对。</translation>
    </message>
</context>
<context>
    <name>Lot records</name>
    <message>
        <source>A room&apos;s temperature is from -40 to 80 °C, not %L1.</source>
        <translation>环境温度须为 -40 至 80 °C，不能是 %L1。</translation>
    </message>
    <message>
        <source>Relative humidity is from 0 to 100%, not %L1.</source>
        <translation>相对湿度须为 0 至 100%，不能是 %L1。</translation>
    </message>
    <message>
        <source>A tray or a box holds from 1 to %L1, not %L2.</source>
        <translation>每盘或每箱的数量须为 1 至 %L1，不能是 %L2。</translation>
    </message>
    <message>
        <source>The trays in a box are given, but not the units in a tray.</source>
        <translation>已填每箱盘数，但未填每盘件数。</translation>
    </message>
    <message>
        <source>There is no lot %L1 to resubmit.</source>
        <translation>没有可再提交的批 %L1。</translation>
    </message>
    <message>
        <source>Only a lot that was rejected and closed can be resubmitted, and %L1 is not one.</source>
        <translation>只有已拒收并关闭的批才能再提交，而 %L1 不是。</translation>
    </message>
    <message>
        <source>Lot %L1 is of %L2 from %L3, and its resubmission must be too.</source>
        <translation>批 %L1 是 %L3 供应的 %L2，再提交批须与之相同。</translation>
    </message>
    <message>
        <source>purchase order</source>
        <translation>采购订单</translation>
    </message>
    <message>
        <source>date code</source>
        <translation>生产周期码</translation>
    </message>
    <message>
        <source>Give the room&apos;s temperature and its humidity together.</source>
        <translation>环境温度和湿度须同时填写。</translation>
    </message>
    <message>
        <source>Every unit of %L1 is tested, so there is nothing to pick.</source>
        <translation>%L1 为全检，无需抽样。</translation>
    </message>
    <message>
        <source>Every unit is to be tested, and %L1 of %L2 have a verdict.</source>
        <translation>该批为全检，%L2 件中已判定 %L1 件。</translation>
    </message>
    <message>
        <source>Every unit was tested, and none passed.</source>
        <translation>已全检，无一合格。</translation>
    </message>
    <message>
        <source>Every unit was tested, and passed.</source>
        <translation>已全检，全部合格。</translation>
    </message>
    <message>
        <source>Every unit was tested.</source>
        <translation>已全检。</translation>
    </message>
    <message>
        <source>Only those that passed are accepted: %L1 of %L2.</source>
        <translation>仅接收合格品：%L2 件中的 %L1 件。</translation>
    </message>
    <message>
        <source>It was stopped, and the lot is still open.</source>
        <translation>已停止，该批仍未关闭。</translation>
    </message>
    <message>
        <source>A disposition is recorded with one.</source>
        <translation>处置必须注明原因。</translation>
    </message>
    <message>
        <source>%L1 is a study, and takes no disposition.</source>
        <translation>%L1 是研究，无需处置。</translation>
    </message>
    <message>
        <source>Lot %L1 is still open.</source>
        <translation>批 %L1 尚未关闭。</translation>
    </message>
    <message>
        <source>Close it first, so that its decision is final.</source>
        <translation>请先关闭，使其判定成为最终结果。</translation>
    </message>
    <message>
        <source>Lot %L1 was not accepted.</source>
        <translation>批 %L1 未被接收。</translation>
    </message>
    <message>
        <source>Only a concession lets it be used as it is.</source>
        <translation>只有让步接收才能原样使用。</translation>
    </message>
    <message>
        <source>Lot %L1 was accepted, and needs no concession.</source>
        <translation>批 %L1 已接收，无需让步。</translation>
    </message>
    <message>
        <source>The captures were over their budget.</source>
        <translation>采图占用的磁盘空间超出上限。</translation>
    </message>
    <message>
        <source>The verdict&apos;s lights could not be set: %1</source>
        <translation>无法设置判定指示灯：%1</translation>
    </message>
    <message>
        <source>Taking the pictures again: %1</source>
        <translation>正在重拍：%1</translation>
    </message>
    <message>
        <source>The power was cut without its sequence: %1</source>
        <translation>未按时序即已断电：%1</translation>
    </message>
    <message>
        <source>%L1 is left out: it does not show the whole chessboard.</source>
        <translation>未使用 %L1：棋盘格不完整。</translation>
    </message>
    <message>
        <source>%L1:%L2: a quote is opened and never closed</source>
        <translation>%L1:%L2：引号未闭合</translation>
    </message>
    <message>
        <source>the row has %L1 cells, but the header has %L2.</source>
        <translation>该行有 %L1 个单元格，而表头有 %L2 个。</translation>
    </message>
    <message>
        <source>A number with a decimal comma needs quotes, or semicolons between the cells.</source>
        <translation>以逗号作小数点的数字须加引号，或改用分号分隔单元格。</translation>
    </message>
    <message>
        <source>%L1: no header row has a column named %L2</source>
        <translation>%L1：表头中没有名为 %L2 的列</translation>
    </message>
    <message>
        <source>%L1 is a study, and takes no hold.</source>
        <translation>%L1 是研究，不能暂扣。</translation>
    </message>
    <message>
        <source>The run is stored, but not all of its pictures are: %1</source>
        <translation>测试记录已保存，但部分图片未保存：%1</translation>
    </message>
    <message>
        <source>The attachment %L1 is not as it was stored.</source>
        <translation>附件 %L1 与保存时不一致。</translation>
    </message>
    <message>
        <source>Run `lcmqa db verify`.</source>
        <translation>请运行 `lcmqa db verify`。</translation>
    </message>
</context>
<context>
    <name>Audit and plant</name>
    <message>
        <source>The system gives no random numbers.</source>
        <translation>系统无法提供随机数。</translation>
    </message>
    <message>
        <source>%L1: could not be written to its disk.</source>
        <translation>%L1：无法写入磁盘。</translation>
    </message>
    <message>
        <source>%L1 is no file&apos;s name.</source>
        <translation>%L1 不是文件名。</translation>
    </message>
    <message>
        <source>Give a new name, or move it away.</source>
        <translation>请另取文件名，或将其移走。</translation>
    </message>
    <message>
        <source>%L1: there is no such backup.</source>
        <translation>%L1：该备份不存在。</translation>
    </message>
    <message>
        <source>It was not in the backup.</source>
        <translation>备份中没有此项。</translation>
    </message>
    <message>
        <source>%L1: is not restored, since its audit trail does not hold.</source>
        <translation>%L1：审计追踪校验未通过，未予恢复。</translation>
    </message>
    <message>
        <source>It was stopped, and nothing was changed.</source>
        <translation>已停止，未作任何更改。</translation>
    </message>
    <message>
        <source>The file is damaged: %L1</source>
        <translation>文件已损坏：%L1</translation>
    </message>
    <message>
        <source>The table %L1 has %2 without the record that it belongs to.</source>
        <translation>表 %L1 中有 %2 缺少所属的记录。</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 行</translation>
    </message>
    <message>
        <source>%L1 rows</source>
        <translation>%L1 行</translation>
    </message>
    <message>
        <source>Entries %L1 to %L2 were taken out of the audit trail.</source>
        <translation>审计追踪的第 %L1 至 %L2 条已被移除。</translation>
    </message>
    <message>
        <source>The audit trail itself was changed at entry %L1.</source>
        <translation>审计追踪本身在第 %L1 条处被改动。</translation>
    </message>
    <message>
        <source>Records up to it were rewritten or cut off, or it is another database&apos;s.</source>
        <translation>此前的记录已被改写或截断，或该封存码属于另一个数据库。</translation>
    </message>
    <message>
        <source>A row was added to the table %L1 outside the audit trail.</source>
        <translation>表 %L1 中有一行是绕过审计追踪添加的。</translation>
    </message>
    <message>
        <source>The lot was renamed or added outside the audit trail.</source>
        <translation>该批是绕过审计追踪改名或添加的。</translation>
    </message>
    <message>
        <source>A bench has none of the tests that it was entered with.</source>
        <translation>某测试台登记时附带的测试记录均已不存在。</translation>
    </message>
    <message>
        <source>The capture of run %L1 is missing.</source>
        <translation>测试记录 %L1 的采图缺失。</translation>
    </message>
    <message>
        <source>The capture of run %L1 was changed: %L2.</source>
        <translation>测试记录 %L1 的采图已被改动：%L2。</translation>
    </message>
    <message>
        <source>Entry %L1 (%2) was deleted.</source>
        <translation>第 %L1 条（%2）已被删除。</translation>
    </message>
    <message>
        <source>Entry %L1 (%2) was changed after it was stored.</source>
        <translation>第 %L1 条（%2）在保存后被改动。</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>建批</translation>
    </message>
    <message>
        <source>ambient</source>
        <translation>环境条件</translation>
    </message>
    <message>
        <source>run</source>
        <translation>测试记录</translation>
    </message>
    <message>
        <source>evidence</source>
        <translation>证据图片</translation>
    </message>
    <message>
        <source>evidence-of-pass</source>
        <translation>合格品图片</translation>
    </message>
    <message>
        <source>ruling</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>closing</source>
        <translation>关闭批</translation>
    </message>
    <message>
        <source>disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>switching-act</source>
        <translation>严格度转移</translation>
    </message>
    <message>
        <source>revision</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>release</source>
        <translation>发布</translation>
    </message>
    <message>
        <source>account</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>capture</source>
        <translation>采图</translation>
    </message>
    <message>
        <source>capture-removal</source>
        <translation>删除采图</translation>
    </message>
    <message>
        <source>A record from the plant has %L1, which only a newer lcmqa knows.</source>
        <translation>工厂库的一条记录含有 %L1，只有更新版本的 lcmqa 才能识别。</translation>
    </message>
    <message>
        <source>A record from the plant cannot be read.</source>
        <translation>工厂库的一条记录无法读取。</translation>
    </message>
    <message>
        <source>The entry %L1 is not the same here as in the plant&apos;s database, so one of the two was changed.</source>
        <translation>记录 %L1 在本机与工厂库中不一致，其中一方已被改动。</translation>
    </message>
    <message>
        <source>This database holds %1 results, and the plant&apos;s holds %2 ones.</source>
        <translation>本数据库存放的是 %1 结果，而工厂库存放的是 %2 结果。</translation>
    </message>
    <message>
        <source>They are never mixed, so that a demonstration enters no supplier&apos;s history.</source>
        <translation>两者不得混合，以免演示数据混入供应商的质量记录。</translation>
    </message>
    <message>
        <source>The plant&apos;s database is not as this bench left it, so everything was compared again.</source>
        <translation>工厂库与本测试台上次同步时不符，已重新比对全部记录。</translation>
    </message>
    <message>
        <source>The plant has a record of the kind %L1, which only a newer lcmqa knows.</source>
        <translation>工厂库有 %L1 类型的记录，只有更新版本的 lcmqa 才能识别。</translation>
    </message>
    <message>
        <source>The plant&apos;s database changed during the sync.</source>
        <translation>工厂库在同步期间发生了变化。</translation>
    </message>
    <message>
        <source>Entry %L1 was changed after it was stored, and is not sent.</source>
        <translation>第 %L1 条在保存后被改动，不予发送。</translation>
    </message>
    <message>
        <source>The plant&apos;s results and this database&apos;s are not both real, or both simulated.</source>
        <translation>工厂库与本数据库的结果，一方是真实的，另一方是模拟的。</translation>
    </message>
    <message>
        <source>Here, that one is %L1.</source>
        <translation>该批在本机名为 %L1。</translation>
    </message>
    <message>
        <source>Lot %L1 was closed at two benches.</source>
        <translation>批 %L1 在两个测试台上都被关闭。</translation>
    </message>
    <message>
        <source>Two benches each saved a revision of %L1 under one number.</source>
        <translation>两个测试台以同一版本号各保存了 %L1 的一个版本。</translation>
    </message>
    <message>
        <source>This database belongs to no plant.</source>
        <translation>本数据库未加入工厂库。</translation>
    </message>
    <message>
        <source>Give the plant&apos;s address once, and it is remembered.</source>
        <translation>工厂库地址只需填写一次，之后会自动记住。</translation>
    </message>
    <message>
        <source>The plant&apos;s database is from a newer lcmqa (format %L1; this one reads up to %L2).</source>
        <translation>工厂库来自更新版本的 lcmqa（格式 %L1；此版本最高支持 %L2）。</translation>
    </message>
    <message>
        <source>The plant&apos;s database cannot be reached: %L1</source>
        <translation>无法连接工厂库：%L1</translation>
    </message>
    <message>
        <source>The sync was stopped.</source>
        <translation>同步已停止。</translation>
    </message>
    <message>
        <source>The next one goes on from here.</source>
        <translation>下次将从此处继续。</translation>
    </message>
    <message>
        <source>The plant&apos;s database does not answer.</source>
        <translation>工厂库无响应。</translation>
    </message>
    <message>
        <source>The plant&apos;s database broke off: %L1</source>
        <translation>与工厂库的连接中断：%L1</translation>
    </message>
    <message>
        <source>The plant&apos;s address holds a password, which others could read there.</source>
        <translation>工厂库地址中含有密码，可能被他人看到。</translation>
    </message>
    <message>
        <source>Put it in ~/.pgpass, or in PGPASSWORD.</source>
        <translation>请将其写入 ~/.pgpass 或 PGPASSWORD。</translation>
    </message>
    <message>
        <source>The plant&apos;s address must name a host or a service, as in %L1 or %L2.</source>
        <translation>工厂库地址须指明主机或服务，如 %L1 或 %L2。</translation>
    </message>
    <message>
        <source>The audit trail does not pass through the audit hash %L1.</source>
        <translation>审计追踪中找不到封存码 %L1。</translation>
    </message>
    <message>
        <source>%L1 is no audit hash, which has at least %L2 of the digits 0 to 9 and a to f.</source>
        <translation>%L1 不是封存码：封存码至少 %L2 位，由 0 至 9 和 a 至 f 组成。</translation>
    </message>
    <message>
        <source>%L1: %L2 is no part of the capture, and was passed over.</source>
        <translation>%L1：%L2 不属于该采图，已跳过。</translation>
    </message>
    <message>
        <source>Lot &apos;%L1&apos;: %2</source>
        <translation>批 &apos;%L1&apos;：%2</translation>
    </message>
    <message>
        <source>Lot &apos;%L1&apos;, unit &apos;%L2&apos;: %3</source>
        <translation>批 &apos;%L1&apos;，产品 &apos;%L2&apos;：%3</translation>
    </message>
    <message>
        <source>lot-act</source>
        <translation>批的暂扣记录</translation>
    </message>
    <message>
        <source>attachment</source>
        <translation>附件</translation>
    </message>
    <message>
        <source>bench-approval</source>
        <translation>测试台批准</translation>
    </message>
    <message>
        <source>%L1: the records are not as they were stored, so this backup cannot be restored.</source>
        <translation>%L1：记录与保存时不一致，此备份无法用于恢复。</translation>
    </message>
    <message>
        <source>Keep the earlier backups, and run `lcmqa db verify`.</source>
        <translation>请保留以前的备份，并运行 `lcmqa db verify`。</translation>
    </message>
    <message>
        <source>An earlier backup may have it whole.</source>
        <translation>以前的备份中可能有完整的一份。</translation>
    </message>
    <message>
        <source>Its pictures are restored as they are.</source>
        <translation>其图片按现状恢复。</translation>
    </message>
    <message>
        <source>It was damaged in the backup.</source>
        <translation>备份中的此项已损坏。</translation>
    </message>
    <message>
        <source>It is entered as removed.</source>
        <translation>已登记为删除。</translation>
    </message>
    <message>
        <source>What is left of it stays in the backup.</source>
        <translation>残存部分仍留在备份中。</translation>
    </message>
    <message>
        <source>The plant&apos;s database is from an older lcmqa, and only the role that owns its tables can upgrade it.</source>
        <translation>工厂库来自较旧版本的 lcmqa，只有拥有其数据表的角色才能升级。</translation>
    </message>
    <message>
        <source>Sync once as that role.</source>
        <translation>请以该角色同步一次。</translation>
    </message>
    <message>
        <source>The strictest closing stands: %1.</source>
        <translation>以最严格的那次为准：%1。</translation>
    </message>
    <message>
        <source>A disposition of lot %L1 is void, since it rests on a void closing.</source>
        <translation>批 %L1 的一项处置无效，因为它所依据的关闭无效。</translation>
    </message>
    <message>
        <source>Lot %L1 was closed as accepted, but all its records together would not accept it.</source>
        <translation>批 %L1 关闭时判为接收，但综合其全部记录则不应接收。</translation>
    </message>
    <message>
        <source>Another bench gave a lot&apos;s name to one with another supplier, order, size or recipe.</source>
        <translation>另一测试台将同一批号用于供应商、订单、批量或配方不同的批。</translation>
    </message>
    <message>
        <source>A test from the bench %L1 is dated in the future.</source>
        <translation>测试台 %L1 的一次测试的日期晚于当前时间。</translation>
    </message>
    <message>
        <source>Check its clock, and this one&apos;s.</source>
        <translation>请检查该测试台和本机的时钟。</translation>
    </message>
</context>
<context>
    <name>Report labels</name>
    <message>
        <source>Lot inspection report</source>
        <translation>批检验报告</translation>
    </message>
    <message>
        <source>Supplier claim</source>
        <translation>供应商索赔单</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>抽样清单</translation>
    </message>
    <message>
        <source>Gauge R&amp;R study</source>
        <translation>量具 R&amp;R 研究</translation>
    </message>
    <message>
        <source>Reliability test report</source>
        <translation>可靠性试验报告</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>采购订单</translation>
    </message>
    <message>
        <source>Date code</source>
        <translation>生产周期码</translation>
    </message>
    <message>
        <source>Lot size</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Tested by</source>
        <translation>测试人</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>建立</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模组</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>规格书</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>抽样</translation>
    </message>
    <message>
        <source>Resubmits lot</source>
        <translation>再提交的原批</translation>
    </message>
    <message>
        <source>Audit seal</source>
        <translation>审计封存码</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未测项目</translation>
    </message>
    <message>
        <source>Assumed limits</source>
        <translation>假定的限值</translation>
    </message>
    <message>
        <source>Rulings</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>Retests</source>
        <translation>重测</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>环境条件</translation>
    </message>
    <message>
        <source>Reference samples</source>
        <translation>标准样件</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>严格度转移</translation>
    </message>
    <message>
        <source>After closing</source>
        <translation>关闭之后</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Gauge σ</source>
        <translation>量具 σ</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>% study</source>
        <translation>% 研究变差</translation>
    </message>
    <message>
        <source>% tolerance</source>
        <translation>% 公差</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>可区分类别数</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>评级</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>% variance</source>
        <translation>% 贡献率</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>方差分析</translation>
    </message>
    <message>
        <source>df</source>
        <translation>自由度</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>平方和</translation>
    </message>
    <message>
        <source>Mean square</source>
        <translation>均方</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>试验项目</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>试验条件</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>判据</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>判据</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>产品（件）</translation>
    </message>
    <message>
        <source>Tested before</source>
        <translation>试验前测试</translation>
    </message>
    <message>
        <source>Tested after</source>
        <translation>试验后测试</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>试验前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>试验后</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>抽取位置</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>Unit number</source>
        <translation>产品序号</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>箱</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>盘</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>Units passed</source>
        <translation>合格品数</translation>
    </message>
    <message>
        <source>Units failed, major</source>
        <translation>严重不合格品数</translation>
    </message>
    <message>
        <source>Units failed, minor</source>
        <translation>轻微不合格品数</translation>
    </message>
    <message>
        <source>Units in review</source>
        <translation>待复判件数</translation>
    </message>
    <message>
        <source>Units with a station error</source>
        <translation>工位异常件数</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>抽样方案</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>缺陷等级</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严格度</translation>
    </message>
    <message>
        <source>Code letter</source>
        <translation>样本量字码</translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation>样本量</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接收数 Ac</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>拒收数 Re</translation>
    </message>
    <message>
        <source>Inspected</source>
        <translation>已检数</translation>
    </message>
    <message>
        <source>Nonconforming</source>
        <translation>不合格品数</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>测试次数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Ruling</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Attempt</source>
        <translation>第几次</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>是否计入</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>软件</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Checklist left out</source>
        <translation>未做检查表</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>不确定度</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>典型值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>手工输入</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>颜色通道</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Length uncertainty</source>
        <translation>长度不确定度</translation>
    </message>
    <message>
        <source>Width uncertainty</source>
        <translation>宽度不确定度</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>不符合的规则</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>不合格原因</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>超限</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Within conditions</source>
        <translation>符合条件</translation>
    </message>
    <message>
        <source>Dispositions</source>
        <translation>处置记录</translation>
    </message>
    <message>
        <source>Late tests</source>
        <translation>逾期测试</translation>
    </message>
    <message>
        <source>Inspected by</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>For the supplier</source>
        <translation>供应商代表</translation>
    </message>
    <message>
        <source>Claimed by</source>
        <translation>索赔人</translation>
    </message>
    <message>
        <source>Name, signature and date</source>
        <translation>姓名、签字和日期</translation>
    </message>
    <message>
        <source>Read with the decision</source>
        <translation>结论的附带说明</translation>
    </message>
    <message>
        <source>Operating characteristic of the plans</source>
        <translation>抽样方案的操作特性（OC）曲线</translation>
    </message>
    <message>
        <source>Chance at the AQL</source>
        <translation>AQL 处的接收概率</translation>
    </message>
    <message>
        <source>Passes 19 in 20 at</source>
        <translation>95% 接收时的不合格品率</translation>
    </message>
    <message>
        <source>Passes 1 in 2 at</source>
        <translation>50% 接收时的不合格品率</translation>
    </message>
    <message>
        <source>Passes 1 in 10 at</source>
        <translation>10% 接收时的不合格品率</translation>
    </message>
    <message>
        <source>Pareto chart of the failures</source>
        <translation>不合格项排列图</translation>
    </message>
    <message>
        <source>Units that failed, are undecided or were ruled on</source>
        <translation>不合格、未判定或经人工判定的产品</translation>
    </message>
    <message>
        <source>Measurements against their limits</source>
        <translation>测量值与限值</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>测试时间</translation>
    </message>
    <message>
        <source>Tests that came too late to count</source>
        <translation>逾期而不计入的测试</translation>
    </message>
    <message>
        <source>Dispositions, of which the last stands</source>
        <translation>处置记录（以最后一条为准）</translation>
    </message>
    <message>
        <source>What was assumed</source>
        <translation>所作的假定</translation>
    </message>
    <message>
        <source>All units, in the order tested</source>
        <translation>全部产品（按测试顺序）</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The supplier&apos;s answer</source>
        <translation>供应商回复</translation>
    </message>
    <message>
        <source>Containment</source>
        <translation>临时遏制措施</translation>
    </message>
    <message>
        <source>Root cause</source>
        <translation>根本原因</translation>
    </message>
    <message>
        <source>Corrective action, and its date</source>
        <translation>纠正措施及完成日期</translation>
    </message>
    <message>
        <source>Replacement or credit</source>
        <translation>换货或退款</translation>
    </message>
    <message>
        <source>The units that failed</source>
        <translation>不合格品</translation>
    </message>
    <message>
        <source>Assumed limits that this claim rests on</source>
        <translation>本索赔所依据的假定限值</translation>
    </message>
    <message>
        <source>Found, against the limit</source>
        <translation>实测与限值</translation>
    </message>
    <message>
        <source>Sampling plans</source>
        <translation>抽样方案</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>字码</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本量</translation>
    </message>
    <message>
        <source>Accept at</source>
        <translation>接收数 Ac</translation>
    </message>
    <message>
        <source>Reject at</source>
        <translation>拒收数 Re</translation>
    </message>
    <message>
        <source>Defective</source>
        <translation>不合格品数</translation>
    </message>
    <message>
        <source>Presented</source>
        <translation>已提交</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed, major</source>
        <translation>严重不合格</translation>
    </message>
    <message>
        <source>Failed, minor</source>
        <translation>轻微不合格</translation>
    </message>
    <message>
        <source>In review</source>
        <translation>待复判</translation>
    </message>
    <message>
        <source>Station errors</source>
        <translation>工位异常</translation>
    </message>
    <message>
        <source>Why units failed</source>
        <translation>不合格原因</translation>
    </message>
    <message>
        <source>Where the defects lie</source>
        <translation>缺陷分布</translation>
    </message>
    <message>
        <source>All others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>A person&apos;s ruling</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>OPEN: NOT DECIDED</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>ACCEPTED</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>REJECTED</source>
        <translation>拒收</translation>
    </message>
    <message>
        <source>ABANDONED: NOT ACCEPTED</source>
        <translation>作废：不予接收</translation>
    </message>
    <message>
        <source>ACCEPTED, WITHOUT THE FAILED UNITS</source>
        <translation>剔除不合格品后接收</translation>
    </message>
    <message>
        <source>NOT COMPLETE</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>SEE EACH CHARACTERISTIC</source>
        <translation>见各特性的评级</translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>SIMULATED: no real module was tested</source>
        <translation>模拟：未测试任何真实模组</translation>
    </message>
    <message>
        <source>open</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>拒收</translation>
    </message>
    <message>
        <source>abandoned</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>拒收</translation>
    </message>
    <message>
        <source>return</source>
        <translation>退货</translation>
    </message>
    <message>
        <source>sort</source>
        <translation>挑选</translation>
    </message>
    <message>
        <source>concession</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>in doubt</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>已记录</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>已豁免</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>density</source>
        <translation>密集度</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>adjacency</source>
        <translation>相邻</translation>
    </message>
    <message>
        <source>settlement</source>
        <translation>复判</translation>
    </message>
    <message>
        <source>override</source>
        <translation>改判</translation>
    </message>
    <message>
        <source>addition</source>
        <translation>补录缺陷</translation>
    </message>
    <message>
        <source>retake</source>
        <translation>重测</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>尚未</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>不判定</translation>
    </message>
    <message>
        <source>by ruling</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>retested</source>
        <translation>已重测</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>no checklist</source>
        <translation>未做检查表</translation>
    </message>
    <message>
        <source>100% inspection</source>
        <translation>全检</translation>
    </message>
    <message>
        <source>not tested after the stress</source>
        <translation>试验后未测试</translation>
    </message>
    <message>
        <source>did not pass before the stress</source>
        <translation>试验前未合格</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>来料</translation>
    </message>
    <message>
        <source>Never completed</source>
        <translation>未完成测试</translation>
    </message>
    <message>
        <source>Passed, not measured</source>
        <translation>未测量而判合格</translation>
    </message>
    <message>
        <source>Retests that differ</source>
        <translation>重测结果不一致</translation>
    </message>
    <message>
        <source>Beyond the sample</source>
        <translation>样本之外</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>Damaged pictures</source>
        <translation>图片已损坏</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>暂扣记录</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>附件</translation>
    </message>
    <message>
        <source>Attached</source>
        <translation>添加时间和人员</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>是否登录</translation>
    </message>
    <message>
        <source>Final verdict</source>
        <translation>最终判定</translation>
    </message>
    <message>
        <source>Final class</source>
        <translation>最终缺陷等级</translation>
    </message>
    <message>
        <source>holds-lot</source>
        <translation>暂扣该批</translation>
    </message>
    <message>
        <source>withdrawal</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>暂扣</translation>
    </message>
    <message>
        <source>clearance</source>
        <translation>解除暂扣</translation>
    </message>
    <message>
        <source>rejection</source>
        <translation>拒收</translation>
    </message>
</context>
<context>
    <name>Report sentences</name>
    <message>
        <source>Lot %L1</source>
        <translation>批 %L1</translation>
    </message>
    <message>
        <source>Study %L1</source>
        <translation>研究 %L1</translation>
    </message>
    <message>
        <source>Claim on lot %L1</source>
        <translation>批 %L1 索赔单</translation>
    </message>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>第 %L1 页，共 %L2 页</translation>
    </message>
    <message>
        <source>20%L1 UTC by %L2</source>
        <translation>20%L1 UTC，%L2</translation>
    </message>
    <message>
        <source>20%L1 UTC by %L2 (not signed in)</source>
        <translation>20%L1 UTC，%L2（未登录）</translation>
    </message>
    <message>
        <source>%L1, of 20%L2 UTC</source>
        <translation>%L1，校准于 20%L2 UTC</translation>
    </message>
    <message>
        <source>%L1, revision %L2, with %L3, profile %L4, fingerprint %L5</source>
        <translation>%L1，版本 %L2，标准 %L3，检验方案 %L4，指纹 %L5</translation>
    </message>
    <message>
        <source>%L1 with %L2, profile %L3, no revision, fingerprint %L4</source>
        <translation>%L1，标准 %L2，检验方案 %L3，无版本号，指纹 %L4</translation>
    </message>
    <message>
        <source>%L1, single, level %L2 (%3)</source>
        <translation>%L1，一次抽样，检验水平 %L2（%3）</translation>
    </message>
    <message>
        <source>%L1, level %L2; AQL major %L3, minor %4</source>
        <translation>%L1，检验水平 %L2；AQL 严重 %L3，轻微 %4</translation>
    </message>
    <message>
        <source>%L1, total %L2</source>
        <translation>%L1，合计 %L2</translation>
    </message>
    <message>
        <source>one code letter for all classes</source>
        <translation>各等级使用同一样本量字码</translation>
    </message>
    <message>
        <source>%L1, at entry %L2</source>
        <translation>%L1，至第 %L2 条</translation>
    </message>
    <message>
        <source>Measured only when a module is qualified.</source>
        <translation>仅在模组鉴定时测量。</translation>
    </message>
    <message>
        <source>Waived.</source>
        <translation>已豁免。</translation>
    </message>
    <message>
        <source>none checked within a day of these tests</source>
        <translation>这些测试前后一天内未点检</translation>
    </message>
    <message>
        <source>1 check within a day of these tests.</source>
        <translation>这些测试前后一天内点检 1 次。</translation>
    </message>
    <message>
        <source>%L1 checks within a day of these tests.</source>
        <translation>这些测试前后一天内点检 %L1 次。</translation>
    </message>
    <message>
        <source>The bench %L1 MISSED the sample %L2 at %L3.</source>
        <translation>测试台 %L1 于 %L3 点检样件 %L2【未通过】。</translation>
    </message>
    <message>
        <source>Each sample was found as expected.</source>
        <translation>各样件的结果均与预期一致。</translation>
    </message>
    <message>
        <source>everything: no unit has been presented</source>
        <translation>全部：尚未提交任何产品</translation>
    </message>
    <message>
        <source>everything: no unit has been presented.</source>
        <translation>全部：尚未提交任何产品。</translation>
    </message>
    <message>
        <source>1 figure that only a qualification measures</source>
        <translation>1 项仅在鉴定时测量的指标</translation>
    </message>
    <message>
        <source>%L1 figures that only a qualification measures</source>
        <translation>%L1 项仅在鉴定时测量的指标</translation>
    </message>
    <message>
        <source>1 review settled by a person</source>
        <translation>人工复判 1 次</translation>
    </message>
    <message>
        <source>%L1 reviews settled by a person</source>
        <translation>人工复判 %L1 次</translation>
    </message>
    <message>
        <source>1 verdict overridden</source>
        <translation>改判 1 次</translation>
    </message>
    <message>
        <source>%L1 verdicts overridden</source>
        <translation>改判 %L1 次</translation>
    </message>
    <message>
        <source>1 defect added by a person</source>
        <translation>人工补录缺陷 1 处</translation>
    </message>
    <message>
        <source>%L1 defects added by a person</source>
        <translation>人工补录缺陷 %L1 处</translation>
    </message>
    <message>
        <source>1 review left for another test</source>
        <translation>复判后决定重测 1 次</translation>
    </message>
    <message>
        <source>%L1 reviews left for another test</source>
        <translation>复判后决定重测 %L1 次</translation>
    </message>
    <message>
        <source>1 requirement not given in full by the vendor</source>
        <translation>1 项要求供应商未完整规定</translation>
    </message>
    <message>
        <source>%L1 requirements not given in full by the vendor</source>
        <translation>%L1 项要求供应商未完整规定</translation>
    </message>
    <message>
        <source>Not recorded.</source>
        <translation>未记录。</translation>
    </message>
    <message>
        <source>%1 °C and %2% RH.</source>
        <translation>%1 °C，%2% RH。</translation>
    </message>
    <message>
        <source>The vendor&apos;s conditions are %1.</source>
        <translation>供应商规定的条件为 %1。</translation>
    </message>
    <message>
        <source>Within the vendor&apos;s conditions: %1.</source>
        <translation>符合供应商规定的条件：%1。</translation>
    </message>
    <message>
        <source>OUTSIDE the vendor&apos;s conditions: %1.</source>
        <translation>【超出】供应商规定的条件：%1。</translation>
    </message>
    <message>
        <source>For the %1 class: %2</source>
        <translation>%1 缺陷：%2</translation>
    </message>
    <message>
        <source>Tests that came too late to count: %L1, of which %L2 failed.</source>
        <translation>逾期而不计入的测试：%L1 次，其中 %L2 次不合格。</translation>
    </message>
    <message>
        <source>Accepted into stock on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 决定接收入库：%L3</translation>
    </message>
    <message>
        <source>Accepted into stock on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 决定接收入库：%L3</translation>
    </message>
    <message>
        <source>Returned to the supplier on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 决定退货：%L3</translation>
    </message>
    <message>
        <source>Returned to the supplier on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 决定退货：%L3</translation>
    </message>
    <message>
        <source>Sent to be sorted on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 决定挑选：%L3</translation>
    </message>
    <message>
        <source>Sent to be sorted on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 决定挑选：%L3</translation>
    </message>
    <message>
        <source>Used under a concession on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 决定让步接收：%L3</translation>
    </message>
    <message>
        <source>Used under a concession on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 决定让步接收：%L3</translation>
    </message>
    <message>
        <source>Acceptable: %L1. Marginal: %L2. Unacceptable: %L3. Not rated: %L4.</source>
        <translation>可接受 %L1 项，有条件接受 %L2 项，不可接受 %L3 项，未评级 %L4 项。</translation>
    </message>
    <message>
        <source>Crossed two-way ANOVA.</source>
        <translation>交叉型双因素方差分析。</translation>
    </message>
    <message>
        <source>An interaction with p above 0.25 is pooled.</source>
        <translation>交互作用的 p 值大于 0.25 时并入误差项。</translation>
    </message>
    <message>
        <source>The gauge&apos;s six sigma are held against the tolerance where there are two limits, and otherwise against the study&apos;s own variation: below 10% is acceptable, and above 30% is not.</source>
        <translation>有双侧限值时，将量具的 6σ 与公差比较，否则与研究总变差比较：低于 10% 可接受，高于 30% 不可接受。</translation>
    </message>
    <message>
        <source>The stress is applied away from the bench, which knows only the time between the two tests.</source>
        <translation>试验应力不在测试台上施加，测试台只知道前后两次测试的间隔。</translation>
    </message>
    <message>
        <source>The workmanship checklist was left out.</source>
        <translation>未做外观检查表。</translation>
    </message>
    <message>
        <source>A simple random sample.</source>
        <translation>简单随机抽样。</translation>
    </message>
    <message>
        <source>Count boxes, trays and places from 1, and test every unit of a round before the next round.</source>
        <translation>箱、盘和位置均从 1 数起；测完一轮的全部产品，再测下一轮。</translation>
    </message>
    <message>
        <source>The curves are binomial, for a stream of such lots.</source>
        <translation>曲线按二项分布计算，适用于连续系列批。</translation>
    </message>
    <message>
        <source>Here the sample is the whole lot, so nothing in it is left to chance.</source>
        <translation>本批的样本即整批，不存在抽样风险。</translation>
    </message>
    <message>
        <source>A sample can miss defects: these are the odds.</source>
        <translation>抽样可能漏掉缺陷，其概率如上。</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Each unit&apos;s value, in the order tested.</source>
        <translation>各产品的测量值，按测试顺序排列。</translation>
    </message>
    <message>
        <source>Dashed lines are limits, and crosses lie outside them.</source>
        <translation>虚线为限值，叉号表示超限。</translation>
    </message>
    <message>
        <source>%1 failed the specification.</source>
        <translation>%1 不符合规格。</translation>
    </message>
    <message>
        <source>Please fill in this table, and return it with the claim.</source>
        <translation>请填写下表，并随索赔单返回。</translation>
    </message>
    <message>
        <source>%L1 more defects are listed in the XLSX, CSV and JSON reports.</source>
        <translation>另有 %L1 处缺陷，见 XLSX、CSV 和 JSON 报告。</translation>
    </message>
    <message>
        <source>Defect %L1: %2</source>
        <translation>缺陷 %L1：%2</translation>
    </message>
    <message>
        <source>Unit %L1: %2</source>
        <translation>产品 %L1：%2</translation>
    </message>
    <message>
        <source>Tested %L1 by %L2. Bench: %L3</source>
        <translation>%L2 于 %L1 测试。测试台：%L3</translation>
    </message>
    <message>
        <source>Tested %L1 by %L2 (not signed in). Bench: %L3</source>
        <translation>%L2（未登录）于 %L1 测试。测试台：%L3</translation>
    </message>
    <message>
        <source>The station&apos;s verdict was %1.</source>
        <translation>工位的判定为 %1。</translation>
    </message>
    <message>
        <source>Not reached: %1.</source>
        <translation>未执行：%1。</translation>
    </message>
    <message>
        <source>Its pictures are on the bench that tested it.</source>
        <translation>其图片在测试它的测试台上。</translation>
    </message>
    <message>
        <source>`lcmqa sync --all-evidence` fetches them.</source>
        <translation>可用 `lcmqa sync --all-evidence` 获取。</translation>
    </message>
    <message>
        <source>No picture was taken.</source>
        <translation>未拍摄画面。</translation>
    </message>
    <message>
        <source>The stored picture cannot be read.</source>
        <translation>已存的图片无法读取。</translation>
    </message>
    <message>
        <source>Each plan counts the first units tested, up to its sample.</source>
        <translation>各方案按测试顺序计数，计满其样本量为止。</translation>
    </message>
    <message>
        <source>A unit counts once, under its worst class.</source>
        <translation>每件产品只计一次，归入其最严重的缺陷等级。</translation>
    </message>
    <message>
        <source>A station error never counts against the lot.</source>
        <translation>工位异常不计为该批的不合格。</translation>
    </message>
    <message>
        <source>Units that are nonconforming in the supplier&apos;s production, %</source>
        <translation>供应商过程的不合格品率，%</translation>
    </message>
    <message>
        <source>Share of all failures, %. The line is the running total.</source>
        <translation>占全部不合格的比例，%。折线为累计百分比。</translation>
    </message>
    <message>
        <source>Chance that the lot is accepted, %</source>
        <translation>批接收概率，%</translation>
    </message>
    <message>
        <source>Units that failed each requirement.</source>
        <translation>不符合各项要求的件数。</translation>
    </message>
    <message>
        <source>One unit may fail several.</source>
        <translation>一件产品可能有多项不符合。</translation>
    </message>
    <message>
        <source>All units on one panel, in mm from the first dot.</source>
        <translation>所有产品叠加在一块屏上，坐标从第一个像素算起，单位 mm。</translation>
    </message>
    <message>
        <source>The inner frame is the active area.</source>
        <translation>内框为有效显示区。</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>无法生成 PDF。</translation>
    </message>
    <message>
        <source>The workbook could not be started</source>
        <translation>无法新建工作簿</translation>
    </message>
    <message>
        <source>The workbook could not be made: %L1</source>
        <translation>无法生成工作簿：%L1</translation>
    </message>
    <message>
        <source>It was stopped, and no report was written.</source>
        <translation>已停止，未生成报告。</translation>
    </message>
    <message>
        <source>%L1: a claim&apos;s name must end in .pdf.</source>
        <translation>%L1：索赔单文件名必须以 .pdf 结尾。</translation>
    </message>
    <message>
        <source>%L1 is a study.</source>
        <translation>%L1 是研究。</translation>
    </message>
    <message>
        <source>Send its report instead.</source>
        <translation>请改为发送其报告。</translation>
    </message>
    <message>
        <source>No unit of lot %L1 failed, so there is nothing to claim.</source>
        <translation>批 %L1 没有不合格品，无需索赔。</translation>
    </message>
    <message>
        <source>it is shifted by 1 column: check the column offset</source>
        <translation>偏移了 1 列：请检查列偏移量</translation>
    </message>
    <message>
        <source>it is shifted by 1 row: check the row offset</source>
        <translation>偏移了 1 行：请检查行偏移量</translation>
    </message>
    <message>
        <source>%L1 has more than the limit of %L2 entries</source>
        <translation>%L1 的条目超过了 %L2 个的上限</translation>
    </message>
    <message>
        <source>Tested %L1 by %L2. Bench: Simulated bench</source>
        <translation>%L2 于 %L1 测试。测试台：模拟测试台</translation>
    </message>
    <message>
        <source>Tested %L1 by %L2 (not signed in). Bench: Simulated bench</source>
        <translation>%L2（未登录）于 %L1 测试。测试台：模拟测试台</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1，含假定</translation>
    </message>
    <message>
        <source>This claim is for 1 unit that failed the specification.</source>
        <translation>本索赔涉及 1 件不符合规格的产品。</translation>
    </message>
    <message>
        <source>This claim is for %L1 units that failed the specification.</source>
        <translation>本索赔涉及 %L1 件不符合规格的产品。</translation>
    </message>
    <message>
        <source>Lot not decided</source>
        <translation>批未判定</translation>
    </message>
    <message>
        <source>Lot accepted</source>
        <translation>批接收</translation>
    </message>
    <message>
        <source>Lot rejected</source>
        <translation>批拒收</translation>
    </message>
    <message>
        <source>Lot abandoned</source>
        <translation>批作废</translation>
    </message>
    <message>
        <source>%L1 × %L2 dots, %3; pitch %L4 mm; active area %L5 mm; viewing area %L6 mm</source>
        <translation>%L1 × %L2 点，%3；点距 %L4 mm；有效显示区 %L5 mm；可视区 %L6 mm</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>合计 %L1 处</translation>
    </message>
    <message>
        <source>no two side by side</source>
        <translation>不得有两处相邻</translation>
    </message>
    <message>
        <source>free</source>
        <translation>不计</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>抽样方案</translation>
    </message>
    <message>
        <source>Judged as another kind</source>
        <translation>按其他类型判定</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>%L1 mm; thickness t %L2 mm; seal k %L3 mm; ledge L %L4 mm; margin m %L5 mm</source>
        <translation>%L1 mm；厚度 t %L2 mm；封框 k %L3 mm；台阶 L %L4 mm；边距 m %L5 mm</translation>
    </message>
    <message>
        <source>Once a lot: %1</source>
        <translation>每批一次：%1</translation>
    </message>
    <message>
        <source>%1, absolute maximum</source>
        <translation>%1，绝对最大值</translation>
    </message>
    <message>
        <source>%L1 to %L2 V, typically %L3 V; the bench limits it to %L4 mA</source>
        <translation>%L1 至 %L2 V，典型值 %L3 V；测试台限流 %L4 mA</translation>
    </message>
    <message>
        <source>%L1 mA; the bench limits it to %L2 V</source>
        <translation>%L1 mA；测试台限压 %L2 V</translation>
    </message>
    <message>
        <source>%L1 V; the bench limits it to %L2 mA</source>
        <translation>%L1 V；测试台限流 %L2 mA</translation>
    </message>
    <message>
        <source>LCD voltage</source>
        <translation>LCD 电压</translation>
    </message>
    <message>
        <source>set to %L1 V</source>
        <translation>设为 %L1 V</translation>
    </message>
    <message>
        <source>wait %L1 ms</source>
        <translation>等待 %L1 ms</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>Bus %1</source>
        <translation>总线 %1</translation>
    </message>
    <message>
        <source>a cycle of at least %L1 ns</source>
        <translation>周期不小于 %L1 ns</translation>
    </message>
    <message>
        <source>Touch controller</source>
        <translation>触摸控制器</translation>
    </message>
    <message>
        <source>%L1 at I²C address %L2; %L3 counts</source>
        <translation>%L1，I²C 地址 %L2；坐标范围 %L3</translation>
    </message>
    <message>
        <source>Power-up</source>
        <translation>上电</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>稳定时间</translation>
    </message>
    <message>
        <source>%L1 ms after each pattern</source>
        <translation>每个画面之后 %L1 ms</translation>
    </message>
    <message>
        <source>no supply reaches its current limit</source>
        <translation>各路电源均未达到限流值</translation>
    </message>
    <message>
        <source>from '%1' to '%2': %3</source>
        <translation>从“%1”到“%2”：%3</translation>
    </message>
    <message>
        <source>the status follows the display's commands</source>
        <translation>状态随显示指令变化</translation>
    </message>
    <message>
        <source>reads %L1</source>
        <translation>读出 %L1</translation>
    </message>
    <message>
        <source>walking bits read back as written</source>
        <translation>走位数据的读回值与写入值一致</translation>
    </message>
    <message>
        <source>%1 of nine fields: %2</source>
        <translation>九个区域的 %1：%2</translation>
    </message>
    <message>
        <source>from 10% to 90%, %1: %2</source>
        <translation>从 10% 到 90%，%1：%2</translation>
    </message>
    <message>
        <source>%1, showing '%2'</source>
        <translation>%1，显示“%2”</translation>
    </message>
    <message>
        <source>neither open nor shorted</source>
        <translation>无开路，无短路</translation>
    </message>
    <message>
        <source>as the defect tables allow</source>
        <translation>按缺陷判定表</translation>
    </message>
    <message>
        <source>works as it does at the typical supply</source>
        <translation>功能与典型电压下相同</translation>
    </message>
    <message>
        <source>no touch without a finger</source>
        <translation>无手指时不得报告触摸</translation>
    </message>
    <message>
        <source>all of 9 targets are felt</source>
        <translation>9 个目标均能感应</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>几何尺寸</translation>
    </message>
    <message>
        <source>Nobody measured it; a person passed it.</source>
        <translation>无人测量；由人工判为合格。</translation>
    </message>
    <message>
        <source>1 serial withdrawn</source>
        <translation>撤销序列号 1 个</translation>
    </message>
    <message>
        <source>%L1 serials withdrawn</source>
        <translation>撤销序列号 %L1 个</translation>
    </message>
    <message>
        <source>%1 tested more than once; the worst proven result counts</source>
        <translation>%1 测试了不止一次；以已确认的最差结果为准</translation>
    </message>
    <message>
        <source>%L1 (not signed in)</source>
        <translation>%L1（未登录）</translation>
    </message>
    <message>
        <source>%1, found on %L2 by %L3: %L4</source>
        <translation>%1，由 %L3 于 %L2 发现：%L4</translation>
    </message>
    <message>
        <source>%1, found on %L2 by %L3 (not signed in): %L4</source>
        <translation>%1，由 %L3（未登录）于 %L2 发现：%L4</translation>
    </message>
    <message>
        <source>%L1, found on %L2 by %L3: %L4</source>
        <translation>%L1，由 %L3 于 %L2 发现：%L4</translation>
    </message>
    <message>
        <source>%L1, found on %L2 by %L3 (not signed in): %L4</source>
        <translation>%L1，由 %L3（未登录）于 %L2 发现：%L4</translation>
    </message>
    <message>
        <source>%1, found on %L2 by %L3: Not met: %4</source>
        <translation>%1，由 %L3 于 %L2 发现：不符合：%4</translation>
    </message>
    <message>
        <source>%1, found on %L2 by %L3 (not signed in): Not met: %4</source>
        <translation>%1，由 %L3（未登录）于 %L2 发现：不符合：%4</translation>
    </message>
    <message>
        <source>The hold was cleared on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 解除暂扣：%L3</translation>
    </message>
    <message>
        <source>The hold was cleared on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 解除暂扣：%L3</translation>
    </message>
    <message>
        <source>The lot was rejected for it on %L1 by %L2: %L3</source>
        <translation>%L2 于 %L1 因此拒收该批：%L3</translation>
    </message>
    <message>
        <source>The lot was rejected for it on %L1 by %L2 (not signed in): %L3</source>
        <translation>%L2（未登录）于 %L1 因此拒收该批：%L3</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>另有 %L1 项</translation>
    </message>
    <message>
        <source>&apos;%L1&apos;: %2</source>
        <translation>&apos;%L1&apos;：%2</translation>
    </message>
    <message>
        <source>&apos;%L1&apos;, and %L2 more: %3</source>
        <translation>&apos;%L1&apos;，另有 %L2 件：%3</translation>
    </message>
    <message>
        <source>Stopped or broken off, and not in the sample: %L1.</source>
        <translation>测试被停止或中断，未计入样本：%L1。</translation>
    </message>
    <message>
        <source>Stopped or broken off, and not in the sample: %L1, and %L2 more.</source>
        <translation>测试被停止或中断，未计入样本：%L1，另有 %L2 件。</translation>
    </message>
    <message>
        <source>Not yet inspected for major defects: %L1.</source>
        <translation>尚未完成严重缺陷的检验：%L1。</translation>
    </message>
    <message>
        <source>Not yet inspected for major defects: %L1, and %L2 more.</source>
        <translation>尚未完成严重缺陷的检验：%L1，另有 %L2 件。</translation>
    </message>
    <message>
        <source>These failed after the sample of their class was full: %L1.</source>
        <translation>以下产品在其缺陷等级的样本量计满后才判为不合格：%L1。</translation>
    </message>
    <message>
        <source>These failed after the sample of their class was full: %L1, and %L2 more.</source>
        <translation>以下产品在其缺陷等级的样本量计满后才判为不合格：%L1，另有 %L2 件。</translation>
    </message>
    <message>
        <source>&apos;%L1&apos;: %2. It counts as %3.</source>
        <translation>&apos;%L1&apos;：%2。计为 %3。</translation>
    </message>
    <message>
        <source>pass → %1</source>
        <translation>合格→%1</translation>
    </message>
    <message>
        <source>review → %1</source>
        <translation>待复判→%1</translation>
    </message>
    <message>
        <source>fail, minor → %1</source>
        <translation>不合格，轻微→%1</translation>
    </message>
    <message>
        <source>fail, major → %1</source>
        <translation>不合格，严重→%1</translation>
    </message>
    <message>
        <source>All its records together would NOT accept this lot today.</source>
        <translation>综合其全部记录，该批现在【不应】接收。</translation>
    </message>
    <message>
        <source>Too late to count, for %L1: %2</source>
        <translation>逾期而不计入（%L1）：%2</translation>
    </message>
    <message>
        <source>Too late to count: %1</source>
        <translation>逾期而不计入：%1</translation>
    </message>
    <message>
        <source>Another closing, as %1 on %L2 by %L3, is void.</source>
        <translation>%L3 于 %L2 所作的另一次关闭（%1）无效。</translation>
    </message>
    <message>
        <source>Another closing, as %1 on %L2 by %L3 (not signed in), is void.</source>
        <translation>%L3（未登录）于 %L2 所作的另一次关闭（%1）无效。</translation>
    </message>
    <message>
        <source>Void with that closing: %1</source>
        <translation>随该次关闭一并无效：%1</translation>
    </message>
    <message>
        <source>%L1: no report of %L2 is written, since the records are not as they were stored.</source>
        <translation>%L1：记录与保存时不一致，未生成 %L2 的报告。</translation>
    </message>
    <message>
        <source>A picture or an attachment is not as it was stored, so this report shows none, and has no audit hash.</source>
        <translation>有图片或附件与保存时不一致，故本报告不显示任何图片和附件，也没有审计封存码。</translation>
    </message>
    <message>
        <source>This claim is for a fault of the delivery.</source>
        <translation>本索赔涉及来料问题。</translation>
    </message>
    <message>
        <source>This text is shortened.</source>
        <translation>此文本有删节。</translation>
    </message>
    <message>
        <source>The CSV report has all of it.</source>
        <translation>全文见 CSV 报告。</translation>
    </message>
    <message>
        <source>No picture is shown.</source>
        <translation>不显示图片。</translation>
    </message>
    <message>
        <source>Another test of this unit.</source>
        <translation>本产品的另一次测试。</translation>
    </message>
    <message>
        <source>Tested, not signed in</source>
        <translation>检验人（未登录）</translation>
    </message>
    <message>
        <source>nobody who was signed in</source>
        <translation>无已登录人员</translation>
    </message>
</context>
</TS>
